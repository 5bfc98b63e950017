/** The kernel as a WebAssembly module, in base 64. `pnpm build` writes kernel-binary.js. */
export declare const kernelBinary: string;
