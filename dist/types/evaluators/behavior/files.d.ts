import type { Session } from '../../timeline/session.js';
import type { Findings } from '../result.js';
import type { BehaviorOptions } from './options.js';
export declare function contextChecks(session: Session, { expectedContextFiles, contextByTurn }: BehaviorOptions): Generator<Findings>;
export declare function fileChecks(session: Session, { contentExpectations, filesModified }: BehaviorOptions): Generator<Findings>;
