import { inflateSync } from "fflate/browser";
import { deflatedKernelBase64 } from "../../generated/kernel-binary.js";
import { fromBase64 } from "./base64.ts";

/** Stands in for binary-text.ts in browser builds. A server's gzip does badly on base 64, so it is deflated first. */
export function kernelBinary(): Uint8Array<ArrayBuffer> {
  return inflateSync(fromBase64(deflatedKernelBase64));
}
