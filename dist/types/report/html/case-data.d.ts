import type { CaseResult, Results } from '../../results/summary.js';
/** A data element for each case. Details are read one case at a time, and parsed by the page only on demand. */
export declare function caseElements(results: Results, cases: readonly CaseResult[]): Uint8Array[];
