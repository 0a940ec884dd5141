import { join, resolve } from 'node:path';
import * as z from 'zod';
import { evaluateAll } from '../evaluators/evaluate.js';
import { InputError } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { writtenFrom } from '../input/written.js';
import type { Results } from '../results/summary.js';
import { loadSettings } from '../settings/load.js';
import type { Settings } from '../settings/schema.js';
import { buildCase } from '../suite/build.js';
import { casesIn } from '../suite/layout.js';
import { loadSuite as loadWithSettings, type Suite } from '../suite/load.js';
import { type TimelineEvent, timelineEvent } from '../timeline/events.js';
import { withSpokenApprovals } from '../timeline/spoken-approvals.js';
import { sumUsage } from '../timeline/usage.js';
import { judgeTrial, type TrialVerdict } from '../verdict/trial.js';
import { type RunOptions, runCommand } from './run.js';

/** The settings, in camelCase. One text will do for a list. The config file fills in the rest. */
export type SuiteOptions = {
  [Name in keyof Settings]?:
    | (Settings[Name] extends string[] ? string | string[] : Settings[Name])
    | undefined;
} & { config?: string | undefined };

export type RunSuiteOptions = SuiteOptions & Pick<RunOptions, 'signal' | 'onProgress'>;

/** The keys of a case that say what to check, and the two settings that decide a trial. */
export interface TimelineOptions
  extends Partial<Pick<Settings, 'threshold' | 'failOnViolation' | 'workingDirectory'>> {
  evaluators?: (string | Record<string, unknown>)[];
  behavior?: Record<string, unknown>;
  expected?: Record<string, unknown>;
  expectedViolations?: Record<string, unknown>[];
}

function settingsOf({ config, ...given }: SuiteOptions): Settings {
  const { settings, warnings } = loadSettings({ given, source: 'option', config });
  const unknown = warnings.filter(({ file }) => file === 'options');
  if (unknown.length > 0) throw new InputError(unknown.map(({ message }) => message).join('\n'));
  return settings;
}

/** Runs a suite as the `run` command does, and prints nothing. */
export async function runSuite({ signal, onProgress, ...options }: RunSuiteOptions = {}): Promise<Results> {
  return runCommand(settingsOf(options), { signal, onProgress, config: options.config });
}

/** Reads the cases and their problems. Starts nothing. */
export function loadSuite(options: SuiteOptions = {}): Suite {
  return loadWithSettings(settingsOf(options));
}

/** Judges a timeline as one trial. Rules that need the workspace, the cost or a judge model cannot pass here. */
export async function evaluateTimeline(
  events: readonly TimelineEvent[],
  { threshold, failOnViolation, workingDirectory, ...checks }: TimelineOptions,
): Promise<TrialVerdict> {
  const parsed = z.array(timelineEvent).safeParse(events);
  if (!parsed.success) throw new InputError(`This is not a timeline: ${z.prettifyError(parsed.error)}`);
  const settings = settingsOf({ threshold, failOnViolation, workingDirectory });
  const project = resolve(settings.workingDirectory);
  const reader = new Reader('options');
  const [keys] = casesIn(writtenFrom({ prompt: '-', ...checks }), reader);
  const source = { reader, path: join(project, 'options'), project };
  const testCase = keys && buildCase(keys, source, { id: 'timeline', evaluators: [] });
  const problems = [...reader.errors, ...reader.warnings];
  if (!testCase || problems.length > 0)
    throw new InputError(problems.map(({ message }) => message).join('\n'));

  const timeline = withSpokenApprovals(parsed.data);
  const { agent, model } = timeline.findLast(({ parentCallId }) => !parentCallId) ?? {};
  const durationMs = (timeline.at(-1)?.timestamp ?? 0) - (timeline[0]?.timestamp ?? 0);
  const evaluations = await evaluateAll(testCase.evaluators, {
    recording: {
      ...sumUsage([]),
      cost: null,
      source: 'live',
      timeline,
      fileChanges: [],
      agent,
      model,
      durationMs,
    },
    task: testCase.task,
    threshold: settings.threshold,
    caseDirectory: project,
    projectDirectory: project,
    environment: process.env,
    signal: new AbortController().signal,
  });
  return judgeTrial({ ...settings, evaluations, expectFailure: testCase.expectFailure });
}
