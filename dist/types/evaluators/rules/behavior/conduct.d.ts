import type { Session } from '../../../timeline/session.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function conductChecks(session: Session, options: BehaviorOptions): Generator<Checked>;
