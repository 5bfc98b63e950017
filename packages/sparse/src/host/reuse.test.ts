import { expect, test, vi } from "vitest";
import { solveSparse } from "../solve-sparse.ts";

/** Enough rows that a solve takes more memory than is kept for good. Only the first row binds. */
function tall(need) {
  const constraints = Array.from({ length: 150_000 }, (_, i) => ({
    terms: [[`x${i}`, 1]],
    lower: i === 0 ? need : -1,
  }));
  return { objective: { sense: "min", terms: { x0: 3 } }, constraints };
}

test("a large solve takes over the weakly held memory of the one before", () => {
  const deref = vi.spyOn(WeakRef.prototype, "deref");
  const objectives = [2, 5].map(
    (need) => solveSparse(tall(need), { exact: false, presolve: false }).objective,
  );
  expect(objectives).toEqual([6, 15]);
  expect(deref.mock.results.filter(({ value }) => value?.call?.resetHeap)).toHaveLength(1);
  deref.mockRestore();
});
