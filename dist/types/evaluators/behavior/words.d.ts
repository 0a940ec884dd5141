import type { Session } from '../../timeline/session.js';
import type { Findings } from '../result.js';
import type { BehaviorOptions } from './options.js';
export declare function responseChecks(session: Session, { expectedResponse, shouldContainInAnyMessage }: BehaviorOptions): Generator<Findings>;
export declare function requestChecks(session: Session, { approvalExpectations }: BehaviorOptions): Generator<Findings>;
export declare function messageCountChecks(session: Session, { minMessages, maxMessages }: BehaviorOptions): Generator<Findings>;
