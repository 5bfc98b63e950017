// The Netlib and infeasible collections: every file reads, and real models survive every format.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DATA, HAS_DATA } from "../../pivotkit/test/places.ts";
import { formats, parse, write } from "../src/index.ts";
import { meaning } from "./outline.ts";

/** Larger models take long and show nothing more. */
const MOST_COLUMNS = 500;

describe.skipIf(!HAS_DATA).each(["netlib", "infeasible"])("%s", (collection) => {
  const read = (file) => parse(readFileSync(join(DATA, collection, file)));
  const listed = () =>
    Object.entries(JSON.parse(readFileSync(join(DATA, collection, "expected.json"), "utf8")));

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
