// What a reader refuses. Each limit is far above real models and stops a few bytes from costing gigabytes.

const MEBIBYTE = 2 ** 20;

/** Half of the longest string V8 can hold, and about five million nonzeros of MPS. */
export const MAX_BYTES: number = 256 * MEBIBYTE;

/** Models shrink 5 to 50 times under gzip; a run of one byte shrinks 1,000 times. */
export const MAX_EXPANSION = 200;

/** Up to this size any expansion is harmless. */
export const FREE_EXPANSION_BYTES: number = 32 * MEBIBYTE;

/** Brackets are parsed by recursion, which must fit a browser's stack. */
export const MAX_DEPTH = 200;

/** For one written number. Exact optima of large models run to a few thousand digits. */
export const MAX_DIGITS = 10_000;

/** `1e999999999` would ask for an integer of a billion digits. */
export const MAX_EXPONENT = 10_000;

/** For a number that the model's own arithmetic produces, numerator and denominator together. */
export const MAX_COMPUTED_DIGITS = 30_000;

/** Past this many errors the file is in another format, and more of them would not help. */
export const MAX_ERRORS = 100;

/** Of one kind. The rest are counted. */
export const MAX_WARNINGS = 5;
