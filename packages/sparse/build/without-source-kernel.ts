import { fileURLToPath } from "node:url";
import type { Rolldown } from "tsdown";

const standIn = fileURLToPath(new URL("../src/host/no-source-kernel.ts", import.meta.url));

/** For browser builds: leaves out the kernel's JavaScript form, which is a sixth of a page's download. */
export const withoutSourceKernel: Rolldown.Plugin = {
  name: "without-source-kernel",
  resolveId: (id) => (id === "./source-kernel.ts" ? standIn : null),
};
