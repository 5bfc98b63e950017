/** Remembers the output for the latest input, which is plain data. A failure is not remembered. */
export class Latest<Output> {
  private known?: { key: string; output: Output };

  async get(input: object, make: () => Promise<Output>): Promise<Output> {
    const key = JSON.stringify(input);
    if (this.known?.key !== key) {
      this.known = undefined;
      this.known = { key, output: await make() };
    }
    return this.known.output;
  }
}
