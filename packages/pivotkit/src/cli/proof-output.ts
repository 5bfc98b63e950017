// Writes the certificate of `solve --proof` as it is made, into a draft that takes the file's name once it is verified.
import * as fs from "node:fs";
import { OptionError, type Rational, type Result } from "@pivotkit/core";
import { causeOf, draftPath, STANDARD_STREAM, writableTarget } from "./files.ts";
import { showWarning } from "./terminal.ts";

/** Stronger compression would take longer than the proof. */
const GZIP_LEVEL = 2;

export class ProofOutput {
  readonly #path: string;
  readonly #target: string;
  readonly #mode: number | undefined;
  #draft: number | undefined;

  /** @throws OptionError now, and not after a long search, if the file cannot be written. */
  constructor(path: string) {
    if (path === STANDARD_STREAM || path === "") throw new OptionError("--proof needs the name of a file.");
    this.#path = path;
    const existing = this.#attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (existing ? !existing.isFile() : /[/\\]$/.test(path))
      throw new OptionError(`Cannot write ${path}: a proof must go to a plain file.`);
    this.#target = existing ? this.#attempt(() => writableTarget(path)) : path;
    this.#mode = existing?.mode;
    this.write("");
    this.discard();
  }

  /** A gzip file may be a series of members, so each piece is one. */
  write(chunk: string): void {
    this.#attempt(() => {
      this.#draft ??= fs.openSync(draftPath(this.#target), "w", this.#mode);
      const isGzip = /\.gz$/i.test(this.#path);
      const zlib = process.getBuiltinModule("node:zlib");
      fs.writeFileSync(this.#draft, isGzip ? zlib.gzipSync(chunk, { level: GZIP_LEVEL }) : chunk);
    });
  }

  /** Keeps the file if the result has a certificate, and otherwise says why there is none. */
  finish({ status, exact }: Result<Rational | number>): void {
    const draft = this.#draft;
    if (draft !== undefined && exact && status !== "unbounded") {
      return this.#attempt(() => {
        fs.fsyncSync(draft);
        this.#close();
        fs.renameSync(draftPath(this.#target), this.#target);
      });
    }
    const cause =
      status === "unbounded"
        ? "a VIPR certificate cannot state that a model is unbounded. The point and the ray in --json prove that"
        : status === "optimal"
          ? "the search stopped at the gap, before the point was known to be the best"
          : "the solve ended without a proof";
    showWarning(`${this.#path} was not written: ${cause}.`);
  }

  discard(): void {
    this.#close();
    fs.rmSync(draftPath(this.#target), { force: true });
  }

  #close(): void {
    if (this.#draft !== undefined) fs.closeSync(this.#draft);
    this.#draft = undefined;
  }

  #attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new OptionError(`Cannot write ${this.#path}: ${causeOf(error)}.`);
    }
  }
}
