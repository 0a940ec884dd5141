import type { Check } from './evaluation.js';

/** The passed weight over the total weight, from 0 to 100. Checks that all weigh nothing count equally. */
export function scoreOf(checks: readonly Check[]): number | null {
  if (checks.length === 0) return null;
  const weighted = checks.some((check) => check.weight > 0);
  let total = 0;
  let met = 0;
  for (const check of checks) {
    const weight = weighted ? check.weight : 1;
    total += weight;
    if (check.passed) met += weight;
  }
  return roundScore((met / total) * 100);
}

/** Drops the noise of floating point, which would put an exact 75 below a threshold of 75. */
export function roundScore(score: number): number {
  return Math.round(score * 1e6) / 1e6;
}

export function mean(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length === 0 ? null : known.reduce((sum, value) => sum + value, 0) / known.length;
}

export function rounded(value: number | null): number | null {
  return value === null ? null : Math.round(value * 10) / 10;
}
