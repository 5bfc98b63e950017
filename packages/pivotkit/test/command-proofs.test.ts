// `pivotkit verify` on integer models and VIPR certificates.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratchFolder } from "./places.ts";
import { pivotkit } from "./run-command.ts";

const cwd = scratchFolder();

// 2x ≥ 3 makes a whole x at least 2.
const PROOF = `VER 1.0
VAR 1 x
INT 1 0
OBJ min 1 0 1
CON 1 0
need G 3 1 0 2
RTP range 2 2
SOL 1 best 1 0 2
DER 1
whole G 2 OBJ { rnd 1 0 1/2 } -1
`;
const POINT = { status: "optimal", objective: "12", values: { x: "2" } };

const FILES = {
  "model.lp": "min x + 10; 2x >= 3; int x",
  "other.lp": "min x + 10; 2x >= 2; int x",
  "point.json": JSON.stringify(POINT),
  "proved.json": JSON.stringify({
    ...POINT,
    proof: PROOF,
    bound: "12",
    gap: 0,
    stats: { search: { nodes: 1 } },
  }),
  "proof.vipr": PROOF,
  "proof.gz": gzipSync(PROOF),
  "wide.vipr": Buffer.from(`\ufeff${PROOF}`, "utf16le"),
  "short.vipr": PROOF.slice(0, -12),
  "short.vipr.gz": gzipSync(PROOF).subarray(0, -12),
  "zeros.vipr.gz": gzipSync(Buffer.alloc(2 ** 24)),
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);

test.each([
  ["model.lp proved.json", 0, /^Valid: the result is proved optimal.*\nNot checked: bound, gap, stats\.\n$/],
  ["model.lp point.json --proof proof.gz", 0, /^Valid: the result is proved optimal/],
  ["model.lp point.json --proof -", 0, /^Valid: the result is proved optimal/],
  ["model.lp point.json", 1, /^Only feasibility was checked/],
  ["model.lp --proof proof.vipr", 0, /^Valid: the minimum of the model is proved to be 12,/],
  ["model.lp proof.vipr", 0, /proved to be 12,/],
  ["wide.vipr", 0, /^Valid: the minimum of the certificate's own model is proved to be 2,/],
  ["other.lp proved.json", 1, /^Rejected.*\n- .*Line 6, "need": The certificate is about another model/],
  ["short.vipr", 1, /^Rejected.*\n- Line \d+: The certificate is cut short/],
  ["zeros.vipr.gz", 1, /not a VIPR certificate/],
  ["short.vipr.gz", 2, /Cannot read short.vipr.gz: its gzip data is damaged or cut short/],
  ["absent.vipr", 2, /Cannot read absent.vipr: there is no such file/],
  ["proof.vipr model.lp", 2, /proof.vipr is a certificate/],
  ["model.lp - --proof -", 2, /Only one of/],
])("verify %s ends with %i", (args, code, message) => {
  const { status, stdout, stderr } = pivotkit(["verify", ...args.split(" ")], { cwd, input: PROOF });
  expect([status, code === 2 ? stderr : stdout]).toEqual([code, expect.stringMatching(message)]);
});
