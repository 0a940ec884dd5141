import * as z from 'zod';
import type { EvaluationContext } from '../context.js';
import type { Breach, Findings } from '../findings.js';
export declare const threshold: z.ZodOptional<z.ZodNumber>;
export declare const JUDGE_FAILED: {
    'judge-failed': {
        severity: "error";
        settles: "at-end";
        when: string;
    };
};
export declare const OFF_SCALE: {
    'score-out-of-range': {
        severity: "warning";
        settles: "at-end";
        when: string;
    };
};
/** A warning for a score outside 0 to 1: its judge may go by another scale, and then passes anything. */
export declare function offScale(given: number, counted: number): Breach<keyof typeof OFF_SCALE>[];
/** The lowest passing score from 0 to 100, for a declaration's `threshold` from 0 to 1. */
export declare function passMark(declared: number | undefined, context: Pick<EvaluationContext, 'threshold'>): number;
/** A judge that says "fail" fails the trial, whatever the score. */
export declare function ruled(passed: boolean, score: number): NonNullable<Findings['ruling']>;
export declare function noVerdict(reason: string): Findings<never>;
