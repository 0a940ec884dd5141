import type { TrialResult } from '../results/summary.js';
import type { Recording, Usage } from '../timeline/recording.js';
import { type TrialVerdict } from './trial.js';
export interface Trial {
    result: TrialResult;
    recording: Recording;
}
/** `judge` and `user` hold what each call of those models spent. */
export declare function trialResultOf(verdict: TrialVerdict, { durationMs, cost, tokens }: Pick<Recording, 'durationMs' | 'cost' | 'tokens'>, { judge, user }?: {
    judge?: Usage[];
    user?: Usage[];
}): TrialResult;
/** A trial in which no agent ran. */
export declare function unplayedTrial(why: {
    error: string;
} | {
    skipped: string;
}): Trial;
