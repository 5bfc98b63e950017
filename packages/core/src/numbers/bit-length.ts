/** The number of binary digits in an integer's magnitude; 0 for 0. */
export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  if (value < 0n) value = -value;
  let dropped = 0;
  for (let step = 2 ** 30; Number(value) === Infinity; step /= 2) {
    const rest = value >> BigInt(step);
    if (rest === 0n) continue;
    value = rest;
    dropped += step;
  }
  const estimate = Math.round(Math.log2(Number(value)));
  return dropped + (value >> BigInt(estimate) === 0n ? estimate : estimate + 1);
}
