import type { Session } from '../../../timeline/session.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function identityChecks(session: Session, { expectedAgent, expectedModel }: BehaviorOptions): Generator<Checked>;
export declare function subagentChecks(session: Session, { delegationExpectations }: BehaviorOptions): Generator<Checked>;
