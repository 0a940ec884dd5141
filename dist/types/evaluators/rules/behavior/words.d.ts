import type { Session } from '../../../timeline/session.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function responseChecks(session: Session, { expectedResponse, shouldContainInAnyMessage }: BehaviorOptions): Generator<Checked>;
export declare function requestChecks(session: Session, { approvalExpectations }: BehaviorOptions): Generator<Checked>;
export declare function messageCountChecks(session: Session, { minMessages, maxMessages }: BehaviorOptions): Generator<Checked>;
