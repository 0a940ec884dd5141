import type { CaseDetails, CaseResult, Results } from '../../results/summary.js';
import type { PlannedCase } from '../planned-case.js';
/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
export declare class EarlierResults {
    private readonly baseline;
    private readonly reuse;
    readonly mayServe: boolean;
    private readonly finishedFor;
    private readonly baselineFor;
    constructor(resumedFolder: string | undefined, baseline: Results | undefined, reuse: boolean);
    /** A stray file in the project does not make a resumed run start over, but a change to the setup does. An unnamed case may have had another key. */
    finished(planned: PlannedCase, fingerprint: string): CaseResult | undefined;
    reusable(planned: PlannedCase, fingerprint: string): CaseDetails | undefined;
    /** The longest first, so that the run does not end waiting for one slow case. A new case counts as long. */
    inRunningOrder(plan: readonly PlannedCase[]): PlannedCase[];
}
