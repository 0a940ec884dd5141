import { join, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { writtenFrom } from '../input/written.js';
import type { Results } from '../results/summary.js';
import { loadSettings } from '../settings/load.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import { buildCase } from '../suite/build.js';
import { casesIn } from '../suite/layout.js';
import { loadSuite as loadWithSettings, type Suite } from '../suite/load.js';
import { recordingOfTimeline } from '../timeline/bare-timeline.js';
import { type TimelineEvent, timelineEvent } from '../timeline/events.js';
import { scoreTrial } from '../verdict/scorer.js';
import type { TrialVerdict } from '../verdict/trial.js';
import { type RunOptions, runCommand } from './run.js';

/** The settings, in camelCase. One text will do for a list. The config file fills in the rest. */
export type SuiteOptions = {
  [Name in keyof Settings]?:
    | (Settings[Name] extends string[] ? string | string[] : Settings[Name])
    | undefined;
} & { config?: string | undefined };

export type RunSuiteOptions = SuiteOptions & Pick<RunOptions, 'signal' | 'onProgress'>;

/** The keys of a case that say what to check, and the two settings that decide a trial. */
export interface TimelineOptions extends Partial<Omit<SettingsFor<'project' | 'score'>, 'evaluators'>> {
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

/** Judges a timeline as one trial. A check that needs the workspace, the cost or a judge model cannot pass here. */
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

  return scoreTrial(testCase, recordingOfTimeline(parsed.data, project), settings);
}
