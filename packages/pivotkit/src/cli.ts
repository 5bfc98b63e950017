#!/usr/bin/env node
import { runCommand } from "./cli/program.ts";

void runCommand(process.argv.slice(2));
