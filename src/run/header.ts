import { relative } from 'node:path';
import { TOOL_VERSION } from '../distribution.js';
import type { CaseResult, RunHeader } from '../results/summary.js';
import { kebabCase } from '../settings/names.js';
import { type Settings, settingsSchema } from '../settings/schema.js';
import { gateOf } from '../verdict/gate.js';

/** The settings that decide how one case plays and is judged. */
const SHAPE_A_TRIAL = [
  'model',
  'agent',
  'judgeModel',
  'userModel',
  'evaluators',
  'threshold',
  'failOnViolation',
  'timeout',
  'env',
  'opencodeVersion',
] as const;

function rerunFlags(settings: Settings): string[] {
  const defaults = settingsSchema.parse({}, { jitless: true });
  const directory = relative(process.cwd(), settings.workingDirectory);
  return [
    ...(directory ? ['--working-directory', directory] : []),
    ...SHAPE_A_TRIAL.filter((name) => `${settings[name]}` !== `${defaults[name]}`).flatMap((name) => [
      `--${kebabCase(name)}`,
      `${settings[name]}`,
    ]),
  ];
}

type Facts = Pick<RunHeader, 'git' | 'sandbox' | 'shard' | 'interrupted' | 'notices'> & {
  startedAt: Date;
  opencode: string | null;
};

export function runHeader(
  settings: Settings,
  cases: CaseResult[],
  { startedAt, opencode, ...facts }: Facts,
): RunHeader {
  const { judgeModel, userModel } = settings;
  return {
    ...facts,
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    versions: { tool: TOOL_VERSION, opencode },
    models: [...new Set([...settings.model, ...cases.flatMap(({ model }) => model ?? [])])],
    judgeModel,
    userModel,
    gate: gateOf(settings),
    rerunFlags: rerunFlags(settings),
  };
}
