import { type Problem } from '../input/problem.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from './case.js';
export interface Suite {
    /** The selected ones. Not empty unless there are errors. */
    cases: Case[];
    errors: Problem[];
    warnings: Problem[];
    /** The answer key, which no workspace may hold: case files, selected or not, and judges. Absolute. */
    privatePaths: string[];
}
/** Reads the suite and collects all its problems. Throws only for an unknown name in the `evaluators` setting. */
export declare function loadSuite(settings: Settings): Suite;
