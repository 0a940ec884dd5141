import type { Results } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import { type Suite } from '../suite/load.js';
import { type TimelineEvent } from '../timeline/events.js';
import type { TrialVerdict } from '../verdict/trial.js';
import { type RunOptions } from './run.js';
/** The settings, in camelCase. One text will do for a list. The config file fills in the rest. */
export type SuiteOptions = {
    [Name in keyof Settings]?: (Settings[Name] extends string[] ? string | string[] : Settings[Name]) | undefined;
} & {
    config?: string | undefined;
};
export type RunSuiteOptions = SuiteOptions & Pick<RunOptions, 'signal' | 'onProgress'>;
/** The keys of a case that say what to check, and the two settings that decide a trial. */
export interface TimelineOptions extends Partial<Omit<SettingsFor<'project' | 'score'>, 'evaluators'>> {
    evaluators?: (string | Record<string, unknown>)[];
    behavior?: Record<string, unknown>;
    expected?: Record<string, unknown>;
    expectedViolations?: Record<string, unknown>[];
}
/** Runs a suite as the `run` command does, and prints nothing. */
export declare function runSuite({ signal, onProgress, ...options }?: RunSuiteOptions): Promise<Results>;
/** Reads the cases and their problems. Starts nothing. */
export declare function loadSuite(options?: SuiteOptions): Suite;
/** Judges a timeline as one trial. A check that needs the workspace, the cost or a judge model cannot pass here. */
export declare function evaluateTimeline(events: readonly TimelineEvent[], { threshold, failOnViolation, workingDirectory, ...checks }: TimelineOptions): Promise<TrialVerdict>;
