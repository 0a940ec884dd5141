import type { Step } from '../../../timeline/step.js';
import { type Findings } from '../../findings.js';
import type { BehaviorViolation } from './violations.js';
export type Checked = Findings<BehaviorViolation>;
interface Expected {
    /** The check's name. */
    name: string;
    /** The violation's type and message, when it is not met. */
    type: BehaviorViolation;
    message: string;
}
/** Something that had to happen by the end. */
export declare function required(met: boolean, { name, type, message }: Expected): Checked;
/** Something that had to stay away: each of these calls is a violation. */
export declare function forbidden(steps: readonly Step[], { name, type, message }: Expected): Checked;
/** The same where the recording leaves a call open. `doubt` says why. */
export declare function neverTried(steps: readonly Step[], doubt: string | undefined, expected: Expected): Checked;
export declare function undecided({ name }: Expected, doubt: string): Checked;
/** A request that had to be made. A permission prompt is one too, and only a call can bring one about. */
export declare function requested(steps: readonly Step[], met: boolean, expected: Expected): Checked;
export {};
