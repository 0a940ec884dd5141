import type { Session } from '../../../timeline/session.js';
import type { Step } from '../../../timeline/step.js';
import type { CallPattern } from './options.js';
/** What a check asks of the number of calls. With no `status`, `never` counts tries, and the others calls that ran. */
type Bound = 'at-least' | 'at-most' | 'never';
export interface Fits {
    sure: Step[];
    /** The recording does not tell whether these fit. */
    open: {
        step: Step;
        doubt: string;
    }[];
    /** These have the tool and the arguments, but another status or output. */
    missed: {
        step: Step;
        by: 'status' | 'output';
    }[];
}
export declare function fitsOf(session: Session, pattern: CallPattern, bound: Bound): Fits;
export declare function lostArguments({ tool, call }: Step): string;
/** A sentence on the call that came nearest, after a space. Empty when there is none. */
export declare function describeMiss({ recording }: Session, { output }: CallPattern, { missed }: Fits): string;
export {};
