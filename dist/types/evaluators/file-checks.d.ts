import type { Session } from '../timeline/session.js';
import type { FileExpectation } from './options.js';
import type { Findings } from './result.js';
type Expectation = FileExpectation & {
    minLength?: number | undefined;
    maxLength?: number | undefined;
};
/** Checks one file of the workspace as the agent left it. `type` names the violation. */
export declare function checkFile(session: Session, written: string, expected: Expectation, type: string): Findings;
/** The files that differ at the end. An export may have no snapshots, so what its calls name counts too. */
export declare function changedPaths({ recording, steps }: Session): string[];
export {};
