export {
  evaluateTimeline,
  loadSuite,
  type RunSuiteOptions,
  runSuite,
  type SuiteOptions,
  type TimelineOptions,
} from './commands/library.js';
export { InputError, type Problem } from './input/problem.js';
export type { Evaluation } from './results/evaluation.js';
export type { Progress } from './results/progress.js';
export { readResults } from './results/store.js';
export type { CaseDetails, CaseResult, Results, Summary, TrialResult } from './results/summary.js';
export * from './sdk/index.js';
export type { Settings } from './settings/schema.js';
export type { Case } from './suite/case.js';
export type { Suite } from './suite/load.js';
export type { TimelineEvent } from './timeline/events.js';
export type { Recording } from './timeline/recording.js';
export type { TrialVerdict } from './verdict/trial.js';
