import type { Step } from '../../../timeline/step.js';
import { type Findings, oneCheck, unseen, violationAt } from '../../findings.js';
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
export function required(met: boolean, { name, type, message }: Expected): Checked {
  return oneCheck(name, met ? [] : [{ type, message }]);
}

/** Something that had to stay away: each of these calls is a violation. */
export function forbidden(steps: readonly Step[], { name, type, message }: Expected): Checked {
  return oneCheck(
    name,
    steps.map((step) => violationAt(step, type, message)),
  );
}

/** The same where the recording leaves a call open. `doubt` says why. */
export function neverTried(steps: readonly Step[], doubt: string | undefined, expected: Expected): Checked {
  return steps.length > 0 || doubt === undefined ? forbidden(steps, expected) : undecided(expected, doubt);
}

export function undecided({ name }: Expected, doubt: string): Checked {
  return unseen(`the check "${name}"`, doubt);
}

/** A request that had to be made. A permission prompt is one too, and only a call can bring one about. */
export function requested(steps: readonly Step[], met: boolean, expected: Expected): Checked {
  return { ...required(met, expected), ...(steps.length > 0 && { needs: ['permissions'] }) };
}
