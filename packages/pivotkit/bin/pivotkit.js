#!/usr/bin/env node
// Unlike dist/cli.js, this file exists before the first build, when pnpm links the workspace's commands.
import "../dist/cli.js";
