// Keeps a suite's findings: its tables, its raw rows, and a performance profile if it compares solvers.
import { writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { performanceProfile, plotProfile } from "@pivotkit/lab";
import type { Suite } from "../suites/suite.ts";
import { distinct, type Findings, formatFindings } from "./tables.ts";
import { isMet, rowsOf } from "./targets.ts";

export function describeMachine(): string {
  const processors = cpus();
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${processors.length} × ${processors[0]?.model ?? "unknown"}, ${memory}, ${process.platform}, Node ${process.versions.node}`;
}

export async function saveFindings(folder: string, suite: Suite, findings: Findings): Promise<void> {
  const { rows } = findings;
  const path = (extension: string): string => join(folder, `${suite.name}.${extension}`);
  const targets = findings.targets.map((target) => ({ ...target, met: isMet(target) }));
  const record = { version: 1, suite: suite.name, machine: describeMachine(), targets, rows };
  writeFileSync(path("md"), formatFindings(suite.title, findings));
  writeFileSync(path("json"), JSON.stringify(record, undefined, 2) + "\n");

  const solvers = distinct(rows, "solver");
  if (suite.profile === undefined || solvers.length < 2) return;
  const costs = solvers.map((name) => ({
    name,
    costs: rowsOf(rows, name).map(({ verdict, ms }) => (verdict === "right" ? ms : Infinity)),
  }));
  writeFileSync(path("svg"), await plotProfile(performanceProfile(costs), suite.profile));
}
