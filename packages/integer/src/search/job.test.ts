import { indexProblem, Run } from "@pivotkit/core/engine";
import { expect, test, vi } from "vitest";
import { gappyModel } from "../../test/small-models.ts";
import { toMip } from "../from-problem.ts";
import { Job } from "./job.ts";
import { Search } from "./search.ts";

test("solves that need no pivot still heed the time limit", () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const mip = toMip(indexProblem(gappyModel(3, 25)));
  const job = new Job(mip, new Run({ timeLimit: 1 }, "sparse", "dual"), {});
  const search = new Search(job, { mip, restore: (point) => point });
  expect(search.solveAtRoot()).toBe("optimal");
  clock.mockReturnValue(2000);
  expect(() => {
    while (job.work < 1e7) search.solveLp();
  }).toThrow("The time limit of 1 s was reached.");
  clock.mockRestore();
});
