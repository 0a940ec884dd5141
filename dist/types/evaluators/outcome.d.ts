import type { Session } from '../timeline/session.js';
import type { RuleOptions } from './options.js';
import type { Findings } from './result.js';
export declare function outcome(session: Session, { files, commands }: RuleOptions<'outcome'>): Findings;
