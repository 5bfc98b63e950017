// The kernel as a WebAssembly module, in the text that src/host/binary-text.ts reads. The build writes kernel-binary.js.
export declare const kernelText: string;
export declare const bytesByRank: readonly number[];
export declare const FIRST_LETTER: number;
export declare const LETTERS: number;
export declare const SHORT_CODES: number;
