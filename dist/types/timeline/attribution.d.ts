import type { Recording } from './recording.js';
import type { Step } from './step.js';
/** What the workspace showed of one call. */
export interface Observed {
    files: Set<string>;
    deleted: Set<string>;
    ignored: Set<string>;
}
export declare function nothingObserved(): Observed;
/** Calls of one reply run at once and a process may outlive its call, so a patch can follow the wrong call. */
export declare function observeChanges({ timeline }: Recording, steps: Step[]): Map<Step, Observed>;
