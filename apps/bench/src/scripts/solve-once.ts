// Solves one file with a peer that cannot read it, which therefore borrows pivotkit's reader.
import { loadSolver } from "../solvers/registry.ts";

const [name, file] = process.argv.slice(2);
const solver = await loadSolver(name);
const attempt = await solver({ name: file, source: { file } });
console.log(JSON.stringify(attempt()));
