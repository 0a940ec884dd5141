import type { CaseResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
import { type CaseIdentity } from '../verdict/case.js';
import type { Engine } from './engine.js';
import { type Job } from './job.js';
import { type TrialRunner } from './trial.js';
/** Plays a case's trials: its repeats side by side, its retries one after another. */
export declare class CaseRunner {
    private readonly engine;
    private readonly trials;
    /** For each model, the cases that its provider failed. */
    private readonly failing;
    private readonly working;
    constructor(engine: Engine, trials: TrialRunner);
    run(job: Job, identity: Promise<CaseIdentity>): Promise<{
        result: CaseResult;
        recordings: Recording[];
    }>;
    private unplayable;
    private play;
    private learnFrom;
    private givenUp;
}
