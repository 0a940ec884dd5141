import { type Notice } from '../results/notices.js';
import { type CaseResult, type RunHeader } from '../results/summary.js';
import type { Settings } from '../settings/schema.js';
type Facts = Pick<RunHeader, 'git' | 'sandbox' | 'loaded' | 'shard' | 'interrupted' | 'rerunFlags'> & {
    startedAt: Date;
    opencode: string | null;
    notices: Notice[];
    subtaskModels?: string[] | undefined;
};
export declare function runHeader(settings: Settings, cases: CaseResult[], { startedAt, opencode, notices, subtaskModels, ...facts }: Facts): RunHeader;
export {};
