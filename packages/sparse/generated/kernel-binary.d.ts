/** The kernel as a WebAssembly module. The build writes kernel-binary.js. */
export declare const kernelBase64: string;
/** The same, deflated. */
export declare const deflatedKernelBase64: string;
