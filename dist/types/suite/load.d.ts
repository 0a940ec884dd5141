import { type Problem } from '../input/problem.js';
import type { Settings } from '../settings/schema.js';
import type { Present } from '../verdict/unnamed.js';
import { type AnswerKey } from './answer-key.js';
import type { Case } from './case.js';
export interface Suite extends AnswerKey {
    /** The selected ones. Not empty unless there are errors. */
    cases: Case[];
    /** The cases of the files that were read, selected or not, for pairing them with earlier results. */
    present: Present;
    errors: Problem[];
    warnings: Problem[];
}
/** Reads the suite and collects all its problems. Throws only for an unknown name in the `evaluators` setting. */
export declare function loadSuite(settings: Settings): Suite;
