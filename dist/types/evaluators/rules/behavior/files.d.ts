import type { Session } from '../../../timeline/session.js';
import { type FileTests } from '../../queries/file-checks.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function contextChecks(session: Session, { expectedContextFiles, contextByTurn }: BehaviorOptions): Generator<Checked>;
export declare function contentTests({ contentExpectations }: BehaviorOptions): [string, FileTests][];
export declare function fileChecks(session: Session, options: BehaviorOptions): Generator<Checked>;
