import type { Session } from '../../timeline/session.js';
import type { Findings } from '../result.js';
import type { BehaviorOptions } from './options.js';
export declare function identityChecks(session: Session, { expectedAgent, expectedModel }: BehaviorOptions): Generator<Findings>;
export declare function subagentChecks(session: Session, { delegationExpectations }: BehaviorOptions): Generator<Findings>;
