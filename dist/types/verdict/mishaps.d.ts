import type { GateSettings } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
import { type TrialVerdict } from './trial.js';
/** What the provider did that may have thrown the agent off, each kind once. */
export declare function mishapsIn({ timeline }: Recording): string[];
/** Why checks that failed may be the provider's doing, if they may. */
export declare function excuseIn(recording: Recording): string | undefined;
/** The limit that could not be checked, when replies with no usage are all that failed the trial. */
export declare function uncountedIn({ evaluations, reasonKinds }: TrialVerdict, recording: Recording, failOn: GateSettings['failOnViolation']): string | undefined;
