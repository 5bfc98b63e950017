// Gzip with a limit on expansion, and with the checksums that fflate leaves unchecked.
import { ModelError } from "@pivotkit/core";
// The browser build is the same code without an import of Node's worker threads.
import { Gunzip } from "fflate/browser";
import { FREE_EXPANSION_BYTES, MAX_BYTES, MAX_EXPANSION } from "./limits.ts";

/** Input is fed in pieces, so that a limit is noticed before much memory is spent. */
const PIECE_BYTES = 32_768;
const TRAILER_BYTES = 8;
const DAMAGED = "The gzip data is damaged or cut short.";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** @throws ModelError if the data is damaged or expands past the limits. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const table = crcTable();
  const pieces: Uint8Array[] = [];
  let size = 0;
  let crc = 0;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    size += piece.length;
    crc = updateCrc(crc, piece, table);
  });
  const checkMember = (end: number): void => {
    if (view.getInt32(end - TRAILER_BYTES, true) !== crc) throw new ModelError(DAMAGED);
    crc = 0;
  };
  stream.onmember = checkMember;
  try {
    for (let from = 0; from < bytes.length; from += PIECE_BYTES) {
      const to = Math.min(from + PIECE_BYTES, bytes.length);
      stream.push(bytes.subarray(from, to), to === bytes.length);
      checkExpansion(to, size);
    }
    checkMember(bytes.length);
  } catch (error) {
    throw error instanceof ModelError ? error : new ModelError(DAMAGED);
  }
  return concatenate(pieces, size);
}

function checkExpansion(read: number, written: number): void {
  if (written > MAX_BYTES) {
    throw new ModelError(`The gzip data expands past the limit of ${MAX_BYTES / 2 ** 20} MiB.`);
  }
  if (written > FREE_EXPANSION_BYTES && written > MAX_EXPANSION * read) {
    throw new ModelError(
      `The gzip data expands past the limit of ${MAX_EXPANSION} times its size. If it is a model, unpack it first.`,
    );
  }
}

function concatenate(pieces: readonly Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** CRC-32 as RFC 1952 defines it. */
function crcTable(): Int32Array {
  return new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
}

function updateCrc(crc: number, bytes: Uint8Array, table: Int32Array): number {
  let state = ~crc;
  for (let i = 0; i < bytes.length; i++) state = table[(state ^ bytes[i]) & 0xff] ^ (state >>> 8);
  return ~state;
}
