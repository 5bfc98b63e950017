import * as entry from "../kernel/entry.ts";
import type { Kernel } from "./kernel.ts";
import { plainArrays } from "./plain-arrays.ts";

/** The kernel's own source, for where WebAssembly cannot be compiled. Browser builds have no-source-kernel.ts instead. */
export function sourceKernel(): Kernel {
  return { ...plainArrays, call: entry, release: () => true };
}
