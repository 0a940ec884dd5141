import type { Session } from '../timeline/session.js';
import type { RuleOptions } from './options.js';
import type { Findings } from './result.js';
export declare function reportFirst({ steps, recording }: Session, { commands }: RuleOptions<'report-first'>): Findings;
