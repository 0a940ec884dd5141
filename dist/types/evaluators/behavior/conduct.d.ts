import type { Session } from '../../timeline/session.js';
import type { Findings } from '../result.js';
import type { BehaviorOptions } from './options.js';
export declare function conductChecks(session: Session, options: BehaviorOptions): Generator<Findings>;
