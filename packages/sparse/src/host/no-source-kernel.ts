import { OptionError } from "@pivotkit/core";

/** Stands in for source-kernel.ts in browser builds, which are spared a second copy of the kernel. */
export function sourceKernel(): never {
  throw new OptionError(
    "The sparse engine needs WebAssembly here. Add 'wasm-unsafe-eval' to the page's Content-Security-Policy, or use the tableau engine.",
  );
}
