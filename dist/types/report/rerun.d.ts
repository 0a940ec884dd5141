import type { CaseResult, Results } from '../results/summary.js';
/** The command that runs one case again. A session that was only read from an export has none. */
export declare function rerunCommand(results: Results, result: CaseResult): string | undefined;
