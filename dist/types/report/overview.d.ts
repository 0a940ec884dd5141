import type { CaseResult, Summary } from '../results/summary.js';
import type { Tokens } from '../timeline/recording.js';
export declare function verdictOf({ status, interrupted }: Summary): string;
/** Never empty: a run that passed says why too. */
export declare function reasonsOf({ reasons, totals, status }: Summary): string[];
/** What a case is called in a report: its status, or what says more than that. */
export type Outcome = CaseResult['status'] | 'regressed' | 'not run';
export declare function outcomeOf(result: CaseResult): Outcome;
/** The cases that most need a look first, and otherwise in the suite's order. */
export declare function byUrgency(cases: readonly CaseResult[]): CaseResult[];
/** Tells cases apart: an id may repeat across files, and a key across models. */
export declare function caseNamer(cases: readonly CaseResult[]): (result: CaseResult) => string;
/** Such as `2 passed, 1 failed`. */
export declare function countsOf({ cases }: Summary): string;
export declare function tokenCount({ input, output, reasoning, cacheRead, cacheWrite }: Tokens): number;
/** Who spent what, when the agent did not spend it all. */
export declare function costSplitOf({ totals }: Summary): string | undefined;
export declare function figuresOf(summary: Summary): string[];
export declare function usesScriptedModel({ models, cases }: Summary): boolean;
/** What limits the meaning of the verdict. Backticks mark code. */
export declare function noticesOf(summary: Summary): string[];
/** Such as `3/5 (23–89%)`, with the interval rounded outwards. */
export declare function passRateOf({ passRate }: CaseResult): string | undefined;
/** A small table of plain text. The first column names the row. */
export interface Comparison {
    title: string;
    header: string[];
    rows: string[][];
}
/** Models side by side, and pass@k, where the run has them. */
export declare function comparisonsOf({ byModel, reliability }: Summary): Comparison[];
/** What ran, so that a report can be told from another. */
export declare function provenanceOf({ models, judgeModel, userModel, git, versions, cases }: Summary): string[];
