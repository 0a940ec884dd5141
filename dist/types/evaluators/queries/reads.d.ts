import type { Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import { type Step } from '../../timeline/step.js';
/** One look at the project. A search or a listing has no `files`, and a mention no `step`. */
export interface Read {
    index: number;
    step?: Step;
    files: string[];
}
export declare function readsOf({ steps, recording }: Session): Read[];
/** The agent had seen it when it chose the change. */
export declare function precedes({ index, step }: Omit<Read, 'files'>, change: Step): boolean;
/** Each file and each search, once. `cat src/*.js` has read those of `among` that it matches. */
export declare function subjectsOf(reads: readonly Read[], among: ReadonlySet<string>): Set<string>;
/** An export shows neither what an unknown program or tool looked at, nor a subagent's reads. */
export declare function mayHaveRead(step: Step, recording: Recording): boolean;
