import { type Step } from '../../../timeline/step.js';
import type { Status } from './options.js';
/** A call fits or does not, or the recording leaves that open for this reason. */
export type Fit = boolean | {
    doubt: string;
};
export declare function fitOfStatus(step: Step, wanted: Status): Fit;
/** "completed", "was blocked by a plugin", … */
export declare function describeEnding(step: Step): string;
