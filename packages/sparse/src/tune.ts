export const TUNE: Record<string, number> = { stale: 2, crash: 0, phase1: 1, perturb: 1, scale: 4, equil: 1 };
