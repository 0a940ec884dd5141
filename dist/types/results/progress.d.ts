import type { TimelineEvent } from '../timeline/events.js';
import type { Violation } from './evaluation.js';
import type { CaseResult, Loaded, TrialResult } from './summary.js';
/** `name` is unique among the trials of a run; `label` is for people. */
export interface TrialLabel {
    name: string;
    label: string;
}
/** What a run tells whoever watches it. */
export type Progress = {
    type: 'status';
    message: string;
} | {
    type: 'warning';
    message: string;
}
/** `subfolder` is the project's path in a workspace that holds more than it. */
 | {
    type: 'loaded';
    models: string[];
    loaded: Loaded;
    subfolder: string;
} | {
    type: 'run-started';
    cases: number;
} | {
    type: 'trial-started';
    trial: TrialLabel;
} | {
    type: 'event';
    trial: TrialLabel;
    event: TimelineEvent;
} | {
    type: 'violation';
    trial: TrialLabel;
    evaluator: string;
    violation: Violation;
} | {
    type: 'trial-finished';
    trial: TrialLabel;
    result: TrialResult;
} | {
    type: 'case-finished';
    result: CaseResult;
};
