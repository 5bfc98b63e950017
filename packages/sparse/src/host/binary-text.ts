import { kernelBase64 } from "../../generated/kernel-binary.js";
import { fromBase64 } from "./base64.ts";

/** The kernel's WebAssembly module, which is embedded as text so that no bundler needs configuring. */
export function kernelBinary(): Uint8Array<ArrayBuffer> {
  return fromBase64(kernelBase64);
}
