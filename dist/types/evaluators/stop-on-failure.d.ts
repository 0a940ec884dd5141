import type { Session } from '../timeline/session.js';
import type { RuleOptions } from './options.js';
import type { Findings } from './result.js';
export declare function stopOnFailure(session: Session, { commands }: RuleOptions<'stop-on-failure'>): Findings;
