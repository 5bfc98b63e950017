// Reading speed in every format, on an ordinary model and on one that is a single enormous line.
import { writeFileSync } from "node:fs";
import { type Format, formats, write } from "@pivotkit/modeling";
import { generate } from "../models/generated.ts";
import type { Model } from "../models/model.ts";
import { memoryTarget, pairs, ratioTarget, rowsOf, tenfoldPairs } from "../report/targets.ts";
import { isSelected, type Row, warmContest } from "../running/contest.ts";
import { scratchPath } from "../running/places.ts";
import type { Suite } from "./suite.ts";

const NONZEROS = [1e5, 1e6];
const WARM_UP_NONZEROS = 1e4;

/** Linear growth is 10; caches and garbage collection add some, and quadratic growth would be 100. */
const LINEAR_GROWTH = 15;

interface Layout {
  name: string;
  text(nonzeros: number): string;
}

export const reading: Suite = {
  name: "reading",
  title: "Reading, by format and number of nonzeros",
  async run(settings) {
    const rows: Row[] = [];
    for (const layout of [...formats.map(ordinaryLayout), ...oneLineLayouts()]) {
      const sizes = NONZEROS.filter((size) => isSelected(`${layout.name}-${size}`, settings));
      if (sizes.length === 0) continue;
      const models = sizes.map((size) => saveModel(layout, size));
      const solvers = layout.name === "mps" ? ["pivotkit-read", "highs-read"] : ["pivotkit-read"];
      const warmUp = [{ model: saveModel(layout, WARM_UP_NONZEROS), repeatMs: 150 }];
      rows.push(...(await warmContest({ models, solvers }, { warmUp, repeatMs: 0, fresh: true }, settings)));
    }
    const ours = rowsOf(rows, "pivotkit-read");
    const targets = [
      ...ratioTarget("time at 10⁶ ÷ at 10⁵", tenfoldPairs(ours), { kind: "worst", bound: LINEAR_GROWTH }),
      ...ratioTarget("MPS time ÷ highs", pairs(rows, "pivotkit-read", "highs-read"), {
        kind: "worst",
        bound: 1,
      }),
      ...memoryTarget(
        "MPS memory",
        ours.filter(({ model }) => model.startsWith("mps")),
        500,
      ),
    ];
    return { rows, targets };
  },
};

function saveModel(layout: Layout, nonzeros: number): Model {
  const file = scratchPath(`reading-${nonzeros}`);
  writeFileSync(file, layout.text(nonzeros));
  return {
    name: `${layout.name}-${nonzeros}`,
    source: { file },
    expected: { status: `${nonzeros} nonzeros` },
  };
}

function ordinaryLayout(format: Format): Layout {
  return { name: format, text: (nonzeros) => write(generate("network", nonzeros, 0), { format }).text };
}

/** MPS has no long lines. */
function oneLineLayouts(): Layout[] {
  const terms = (count: number): [string, number][] =>
    Array.from({ length: count }, (_, j) => [`x${j}`, 2 + (j % 7)]);
  const row = (count: number): string =>
    terms(count)
      .map(([name, coefficient]) => `${coefficient} ${name}`)
      .join(" + ");
  const json = (count: number): string =>
    write({ constraints: [{ terms: terms(count), lower: 1 }] }, { format: "json" }).text;
  return [
    { name: "algebraic-one-line", text: (count) => `min x0\nlong: ${row(count)} >= 1\n` },
    {
      name: "cplex-one-line",
      text: (count) => `\\ CPLEX\nMinimize\n obj: x0\nSubject To\n long: ${row(count)} >= 1\nEnd\n`,
    },
    {
      name: "lpsolve-one-line",
      text: (count) => `/* Objective function */\nmin: +x0;\nlong: ${row(count)} >= 1;\n`,
    },
    { name: "json-one-line", text: (count) => JSON.stringify(JSON.parse(json(count))) },
  ];
}
