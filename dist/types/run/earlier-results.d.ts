import type { CaseDetails, CaseResult, Results } from '../results/summary.js';
import type { Job } from './job.js';
/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
export declare class EarlierResults {
    private readonly baseline;
    private readonly finishedFor;
    private readonly baselineFor;
    constructor(resumedFolder: string | undefined, baseline: Results | undefined);
    /** A stray file in the project does not make a resumed run start over, but a change to the setup does. */
    finished(job: Job, fingerprint: string): CaseResult | undefined;
    reusable(job: Job, fingerprint: string): CaseDetails | undefined;
    /** The longest first, so that the run does not end waiting for one slow case. A new case counts as long. */
    inRunningOrder(jobs: readonly Job[]): Job[];
}
