import type { CaseResult } from '../../results/summary.js';
import { type Comparison } from '../overview.js';
import { type Context } from './context.js';
/** A row for each case that fits: its score, each evaluator's, its time and its cost. */
export declare function scoreTable(context: Context, cases: readonly CaseResult[], room: number): {
    head: string;
    rows: string[];
};
export declare function comparisonTable({ title, header, rows }: Comparison): string;
/** Many failures mostly have few causes. */
export declare function causesTable(cases: readonly CaseResult[]): string | undefined;
