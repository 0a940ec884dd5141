import type { CaseResult, RunHeader } from '../results/summary.js';
import { type Settings } from '../settings/schema.js';
type Facts = Pick<RunHeader, 'git' | 'sandbox' | 'shard' | 'interrupted' | 'notices'> & {
    startedAt: Date;
    opencode: string | null;
};
export declare function runHeader(settings: Settings, cases: CaseResult[], { startedAt, opencode, ...facts }: Facts): RunHeader;
export {};
