import type { CaseResult, Summary } from '../results/summary.js';
declare const KINDS: readonly ["regressed", "removed", "redefined", "fixed", "new"];
export interface Change {
    kind: (typeof KINDS)[number];
    name: string;
    /** Absent for a case that was removed. */
    result?: CaseResult;
    /** Plain text in which backticks mark code. */
    notes: string[];
}
export interface Changes {
    source: string;
    /** Such as `1 regressed, 2 new`, then how score, cost and models moved. */
    figures: string[];
    /** Removed and redefined cases come early: they are the easy way to turn a check green. */
    cases: Change[];
}
export declare function changesOf(summary: Summary): Changes | undefined;
/** How a case differs from its baseline, beyond its status and score. */
export declare function changeNotes({ baseline, model, change }: CaseResult): string[];
export {};
