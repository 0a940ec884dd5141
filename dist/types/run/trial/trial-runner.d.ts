import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Settings } from '../../settings/schema.js';
import { type Trial } from '../../verdict/trial-result.js';
import type { Ending } from '../ending.js';
import type { ModelCalls } from '../model-calls.js';
import { type PlannedCase } from '../planned-case.js';
import type { Secrets } from '../secrets.js';
import type { Pool } from '../slots/pool.js';
export interface PlayedTrial extends Trial {
    fault?: unknown;
}
interface TrialRunnerRequest {
    settings: Settings;
    pool: Pool;
    models: ModelCalls;
    secrets: Secrets;
    readable: string[];
    concurrency: number;
    ending: Ending;
    onProgress(progress: Progress): void;
}
/** Takes a trial from the wait for a slot to its verdict. */
export declare class TrialRunner {
    private readonly request;
    private readonly judging;
    constructor(request: TrialRunnerRequest);
    /** Undefined when the run ended, or `isWanted` said no, before it began. One that the server lost is played again, unless it had failed. */
    run(planned: PlannedCase, label: TrialLabel, urgent: boolean, isWanted: () => boolean): Promise<PlayedTrial | undefined>;
    private play;
}
export {};
