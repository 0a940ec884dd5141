import { TOOL_VERSION } from '../distribution.js';
import { type Notice, savedNotices } from '../results/notices.js';
import { type CaseResult, gateSettings, type RunHeader } from '../results/summary.js';
import { settingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';

type Facts = Pick<RunHeader, 'git' | 'sandbox' | 'loaded' | 'shard' | 'interrupted' | 'rerunFlags'> & {
  startedAt: Date;
  opencode: string | null;
  notices: Notice[];
  subtaskModels?: string[] | undefined;
};

export function runHeader(
  settings: Settings,
  cases: CaseResult[],
  { startedAt, opencode, notices, subtaskModels = [], ...facts }: Facts,
): RunHeader {
  const { judgeModel, userModel } = settings;
  const answered = cases.flatMap(({ model }) => model ?? []);
  const reached = settings.model.filter((model) => answered.includes(model));
  return {
    ...facts,
    ...savedNotices(notices),
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    versions: { tool: TOOL_VERSION, opencode },
    models: [...new Set([...reached, ...answered, ...subtaskModels])],
    judgeModel,
    userModel,
    gate: gateSettings.parse(settings),
    selection: settingsFor(settings, 'selection'),
  };
}
