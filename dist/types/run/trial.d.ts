import type { TrialLabel } from '../results/progress.js';
import type { TrialResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
import type { Budget } from './budget.js';
import type { Engine } from './engine.js';
import { type Job } from './job.js';
export interface Trial {
    result: TrialResult;
    recording: Recording;
    fault?: unknown;
}
/** A trial in which no agent ran. */
export declare function unplayedTrial(verdict: {
    error: string;
} | {
    skipped: string;
}): Trial;
/** Takes a trial from the wait for a site to its verdict. */
export declare class TrialRunner {
    private readonly engine;
    private readonly budget;
    private readonly judging;
    constructor(engine: Engine, budget: Budget);
    /** Undefined when the run ended, or `isWanted` said no, before it began. One that the server lost is played again. */
    run(job: Job, label: TrialLabel, urgent: boolean, isWanted: () => boolean): Promise<Trial | undefined>;
    private play;
    private asker;
}
