import type { Session } from '../../../timeline/session.js';
import type { Step } from '../../../timeline/step.js';
import { oneCheck, violationAt, violationAtEnd } from '../../findings.js';
import type { Findings } from '../../result.js';

export interface Expected {
  /** The check's name. */
  name: string;
  /** The violation's type and message, when it is not met. */
  type: string;
  message: string;
}

/** Something that had to happen by the end. */
export function required(session: Session, met: boolean, { name, type, message }: Expected): Findings {
  return oneCheck(name, met ? [] : [violationAtEnd(session, type, message)]);
}

/** Something that had to stay away: each of these calls is a violation. */
export function forbidden(steps: readonly Step[], { name, type, message }: Expected): Findings {
  return oneCheck(
    name,
    steps.map((step) => violationAt(step, type, message)),
  );
}
