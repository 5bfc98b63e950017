// A link's fragment is `#v1.` and then JSON, compressed by zlib and written in base64url. The fragment never
// reaches a server, and zlib's checksum tells a damaged link from a whole one.
import * as v from "valibot";
import { type Place, PlaceSchema, type Work, WorkSchema } from "./work.ts";

/** What a link carries. It has no field for consent to its rule code. */
export interface Shared {
  work: Work;
  place: Place;
}

/** A link cannot be made or read. The message is for the reader. */
export class LinkError extends Error {}

/** Chromium opens no address past 2 MiB. */
const MAX_FRAGMENT_LENGTH = 2_000_000;
/** Stops a short link from unpacking into gigabytes. */
const MAX_JSON_BYTES = 32 * 2 ** 20;

const DAMAGED =
  "This link is damaged, perhaps cut short when it was copied. Ask for it again. Your own work is untouched.";

const SharedSchema = v.object({ work: WorkSchema, place: PlaceSchema });

export async function toFragment(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const fragment = `#v1.${toBase64Url(new Uint8Array(packed))}`;
  if (fragment.length > MAX_FRAGMENT_LENGTH || json.size > MAX_JSON_BYTES) {
    throw new LinkError("This model is too large for a link. Send it as a file.");
  }
  return fragment;
}

/** @throws LinkError if the fragment is damaged, or comes from a later version. */
export async function fromFragment(fragment: string): Promise<Shared> {
  const [, version, payload] = /^#v(\d{1,3})\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > 1) {
    throw new LinkError(
      "This link was made by a newer playground than this one. Your own work is untouched.",
    );
  }
  if (version !== "1") throw new LinkError(DAMAGED);
  try {
    return v.parse(SharedSchema, await unpack(fromBase64Url(payload)));
  } catch (cause) {
    throw new LinkError(DAMAGED, { cause });
  }
}

function unpack(packed: Uint8Array<ArrayBuffer>): Promise<unknown> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_JSON_BYTES) throw new RangeError("The link unpacks to too much.");
      controller.enqueue(chunk);
    },
  });
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(bytes.pipeThrough(limit)).json();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
