import type { Check } from './evaluation.js';
/** The passed weight over the total weight, from 0 to 100. Checks that all weigh nothing count equally. */
export declare function scoreOf(checks: readonly Check[]): number | null;
/** Drops the noise of floating point, which would put an exact 75 below a threshold of 75. */
export declare function roundScore(score: number): number;
export declare function mean(values: readonly (number | null)[]): number | null;
export declare function rounded(value: number | null): number | null;
