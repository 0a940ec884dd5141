import type { CaseDetails, CaseResult, Results } from '../results/summary.js';
/** One damaged file must not cost the report of all other cases. */
export declare function readLeniently(results: Results, result: CaseResult): {
    details?: CaseDetails | undefined;
    fault?: string;
};
