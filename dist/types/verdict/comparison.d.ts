import type { CaseDetails, CaseResult, Results, RunHeader, Summary } from '../results/summary.js';
import { type Present } from './unnamed.js';
import { type Scope } from './weakening.js';
export interface Baseline {
    results: Results;
    /** A path, or a description of the workflow run. */
    source: string;
}
export interface Head extends Scope {
    readDetails: Results['readDetails'];
    /** The suite's cases, where it was loaded. Default: those of the results. */
    present?: Present | undefined;
}
export interface Comparison {
    /** The head's, with notices of how it asks less than the baseline did. */
    header: RunHeader;
    cases: CaseResult[];
    baseline: NonNullable<Summary['baseline']>;
    /** The baseline's trial to show beside one of `cases` that regressed or was fixed. */
    earlierTrial(result: CaseResult): CaseDetails['baseline'];
}
export declare function groupByKey(cases: readonly CaseResult[]): Map<string, CaseResult[]>;
export declare function compareWithBaseline(head: Head, { results, source }: Baseline): Comparison;
