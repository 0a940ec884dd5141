import type { Progress } from '../results/progress.js';
import type { CaseResult } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Ending } from './ending.js';
import { type PlannedCase } from './planned-case.js';
import type { Fingerprints } from './reuse/fingerprint.js';
import type { CaseRunner } from './trial/case-runner.js';
interface PlayRequest {
    settings: SettingsFor<'play'>;
    runner: CaseRunner;
    fingerprints: Fingerprints;
    folder: string;
    ending: Ending;
    onProgress(progress: Progress): void;
}
/** Plays the cases, which get slots in this order, and saves each as soon as it has ended. */
export declare function play(plan: readonly PlannedCase[], { settings, runner, fingerprints, folder, ending, onProgress }: PlayRequest): Promise<Map<PlannedCase, CaseResult>>;
export {};
