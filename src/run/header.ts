import { TOOL_VERSION } from '../distribution.js';
import { type Notice, savedNotices } from '../results/notices.js';
import { type CaseResult, gateSettings, type RunHeader } from '../results/summary.js';
import { settingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';

type Facts = Pick<RunHeader, 'git' | 'sandbox' | 'shard' | 'interrupted' | 'rerunFlags'> & {
  startedAt: Date;
  opencode: string | null;
  notices: Notice[];
};

export function runHeader(
  settings: Settings,
  cases: CaseResult[],
  { startedAt, opencode, notices, ...facts }: Facts,
): RunHeader {
  const { judgeModel, userModel } = settings;
  return {
    ...facts,
    ...savedNotices(notices),
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    versions: { tool: TOOL_VERSION, opencode },
    models: [...new Set([...settings.model, ...cases.flatMap(({ model }) => model ?? [])])],
    judgeModel,
    userModel,
    gate: gateSettings.parse(settings),
    selection: settingsFor(settings, 'selection'),
  };
}
