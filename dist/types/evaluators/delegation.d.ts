import type { Session } from '../timeline/session.js';
import type { RuleOptions } from './options.js';
import type { Findings } from './result.js';
export declare function delegation({ steps, recording }: Session, { maxFiles }: RuleOptions<'delegation'>): Findings;
