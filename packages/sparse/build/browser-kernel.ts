import { fileURLToPath } from "node:url";
import type { Rolldown } from "tsdown";

const inHost = (file: string): string => fileURLToPath(new URL(`../src/host/${file}`, import.meta.url));

const STAND_INS = new Map([
  ["./source-kernel.ts", inHost("no-source-kernel.ts")],
  ["./binary-text.ts", inHost("deflated-binary.ts")],
]);

/** For browser builds, where the download counts: leaves out the kernel's JavaScript form, and deflates the other. */
export const browserKernel: Rolldown.Plugin = {
  name: "browser-kernel",
  resolveId: (id) => STAND_INS.get(id),
};
