import type { CaseDetails, Summary, TrialResult } from './summary.js';
export declare function migrateSummary(summary: Summary): Summary;
export declare function migrateDetails({ result, baseline, ...details }: CaseDetails): CaseDetails;
export declare function migrateTrial(trial: TrialResult): TrialResult;
