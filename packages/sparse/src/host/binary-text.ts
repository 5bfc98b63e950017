// Reads the text that build/compile-kernel.js writes the kernel as. A byte is its rank by frequency: one letter
// for a common byte, and a prefix and a letter for a rare one. Unlike base 64, that gzips as well as the bytes do.
import {
  bytesByRank,
  FIRST_LETTER,
  kernelText,
  LETTERS,
  SHORT_CODES,
} from "../../generated/kernel-binary.js";

export function kernelBinary(): Uint8Array<ArrayBuffer> {
  const binary = new Uint8Array(kernelText.length);
  let length = 0;
  for (let k = 0; k < kernelText.length; k++) {
    let rank = kernelText.charCodeAt(k) - FIRST_LETTER;
    if (rank >= SHORT_CODES)
      rank = SHORT_CODES + (rank - SHORT_CODES) * LETTERS + kernelText.charCodeAt(++k) - FIRST_LETTER;
    binary[length++] = bytesByRank[rank];
  }
  return binary.subarray(0, length);
}
