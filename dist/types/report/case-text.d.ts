import type { CaseResult, Results } from '../results/summary.js';
export interface CaseLine {
    role: 'error' | 'warning' | 'info' | 'detail' | 'command';
    text: string;
}
/** What there is to say of a case beyond its score, as lines of visible text. */
export declare function explainInLines(results: Results, result: CaseResult): CaseLine[];
