import { type CaseResult, type RunHeader, type Summary } from '../results/summary.js';
/** The verdict on cases that have been compared with the baseline already, if there is one. */
export declare function judgeSuite(header: RunHeader, cases: CaseResult[], baseline?: Summary['baseline']): Summary;
