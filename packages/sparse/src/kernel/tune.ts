import type { int } from "./platform.ts";
export let TUNE: Float64Array = new Float64Array(32);
export function tune(k: int, value: number): void {
  if (k === 0) TUNE = new Float64Array(32);
  TUNE[k] = value;
}
