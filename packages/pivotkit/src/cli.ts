#!/usr/bin/env node
import { loadProgram } from "./cli/code-cache.ts";

await loadProgram(import.meta.dirname).runCommand(process.argv.slice(2));
// A user's rule may have left a timer running.
process.exit();
