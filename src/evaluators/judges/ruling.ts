import * as z from 'zod';
import { roundScore } from '../../results/score.js';
import type { EvaluationContext } from '../context.js';
import type { ViolationType } from '../define.js';
import type { Breach, Findings } from '../findings.js';

export const threshold = z
  .number()
  .min(0)
  .max(1)
  .optional()
  .describe("Lowest passing score, 0 to 1. Default: the suite's");

export const JUDGE_FAILED = {
  'judge-failed': {
    severity: 'error',
    settles: 'at-end',
    when: 'It said "fail", or its score is below its threshold',
  },
} satisfies Record<string, ViolationType>;

export const OFF_SCALE = {
  'score-out-of-range': {
    severity: 'warning',
    settles: 'at-end',
    when: "A program's score lay outside 0 to 1, and was clamped",
  },
} satisfies Record<string, ViolationType>;

/** A warning for a score outside 0 to 1: its judge may go by another scale, and then passes anything. */
export function offScale(given: number, counted: number): Breach<keyof typeof OFF_SCALE>[] {
  if (given >= 0 && given <= 1) return [];
  const message = `The judge gave the score ${given}, but its scale is 0 to 1, so it counts as ${counted}. Have it score from 0 to 1.`;
  return [{ type: 'score-out-of-range', message }];
}

/** The lowest passing score from 0 to 100, for a declaration's `threshold` from 0 to 1. */
export function passMark(
  declared: number | undefined,
  context: Pick<EvaluationContext, 'threshold'>,
): number {
  return declared === undefined ? context.threshold : roundScore(declared * 100);
}

/** A judge that says "fail" fails the trial, whatever the score. */
export function ruled(passed: boolean, score: number): NonNullable<Findings['ruling']> {
  return passed ? { status: 'passed', score } : { status: 'failed', score, vetoed: true };
}

export function noVerdict(reason: string): Findings<never> {
  return { checks: [], violations: [], reason, ruling: { status: 'error', score: 0 } };
}
