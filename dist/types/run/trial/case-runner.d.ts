import type { CaseResult } from '../../results/summary.js';
import type { SettingsFor } from '../../settings/roles.js';
import type { Recording } from '../../timeline/recording.js';
import { type CaseIdentity } from '../../verdict/case.js';
import type { HiddenPaths } from '../hidden-paths.js';
import { type PlannedCase } from '../planned-case.js';
import type { TrialRunner } from './trial-runner.js';
interface CaseRunnerRequest {
    settings: SettingsFor<'play' | 'judge' | 'trials'>;
    trials: TrialRunner;
    /** Undefined without a sandbox. */
    hiddenPaths: HiddenPaths | undefined;
    signal: AbortSignal;
    notice(message: string): void;
}
/** Plays a case's trials: its repeats side by side, its retries one after another. */
export declare class CaseRunner {
    private readonly request;
    /** For each model, the cases that its provider failed. */
    private readonly failing;
    private readonly mishaps;
    private readonly working;
    constructor(request: CaseRunnerRequest);
    /** A sentence for each kind of mishap so far, with its cases. */
    get mishapNotices(): string[];
    run(planned: PlannedCase, identity: Promise<CaseIdentity>): Promise<{
        result: CaseResult;
        recordings: Recording[];
    }>;
    private unplayable;
    private play;
    private learnFrom;
    private givenUp;
}
export {};
