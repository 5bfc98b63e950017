import { afterEach, expect, test, vi } from "vitest";
import { stepsWithin } from "./timed-steps.ts";

afterEach(() => vi.restoreAllMocks());

test.each([
  [2.5, ["a", "b", "c"], /after step 3 of 4/],
  [0, ["a"], /after step 1 of 4/],
  [9, ["a", "b", "c", "d"], /^$/],
])("at a second a step, %d s give %j", (seconds, expected, warning) => {
  const written = [];
  vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: written.length * 1e6, system: 0 }));
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  for (const step of stepsWithin(["a", "b", "c", "d"], seconds)) written.push(step);
  expect(written).toEqual(expected);
  expect(stderr.mock.calls.join()).toMatch(warning);
});
