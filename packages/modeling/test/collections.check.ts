// The Netlib and infeasible collections: every file reads, and real models survive every format.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { formats, parse, write } from "../src/index.ts";
import { meaning } from "./outline.ts";

const data = process.env.PIVOTKIT_DATA ?? fileURLToPath(new URL("../../../../shared", import.meta.url));

/** Larger models take long and show nothing more. */
const MOST_COLUMNS = 500;

describe.skipIf(!existsSync(join(data, "netlib"))).each(["netlib", "infeasible"])("%s", (collection) => {
  const read = (file) => parse(readFileSync(join(data, collection, file)));
  const listed = () =>
    Object.entries(JSON.parse(readFileSync(join(data, collection, "expected.json"), "utf8")));

  test("every file has its published size", () => {
    for (const [file, { rows, columns }] of listed()) {
      const { constraints, variables } = read(file);
      expect([constraints.length, variables.length], file).toEqual([rows, columns]);
    }
  });

  test.each(formats)("the smaller models read back from %s unchanged", (format) => {
    for (const [file] of listed().filter(([, { columns }]) => columns <= MOST_COLUMNS)) {
      const problem = read(file);
      const again = parse(write(problem, { format }).text);
      expect(JSON.stringify(meaning(again)) === JSON.stringify(meaning(problem)), file).toBe(true);
    }
  });
});
