import type { Session } from '../timeline/session.js';
import type { RuleOptions } from './options.js';
import type { Findings } from './result.js';
export declare function approvalGate(session: Session, { tools, allow }: RuleOptions<'approval-gate'>): Findings;
