import type { CaseResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
type Divergence = NonNullable<CaseResult['baseline']>['divergence'];
/** The first call whose tool, subject or outcome differs. Undefined when the calls are the same. */
export declare function firstDivergence(before: Recording, after: Recording): Divergence;
export {};
