import type { Evaluation } from '../../results/evaluation.js';
import type { TrialResult } from '../../results/summary.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Finding } from '../findings.js';
import type { Outcome } from '../overview.js';
/** A line of the overview. Its details are in the element `case-<position>`. */
export interface Row {
    /** Names the case in a link, and stays the same from run to run. */
    anchor: string;
    name: string;
    place: string;
    outcome: Outcome;
    /** All that the overview can filter it by. */
    tags: string[];
    /** Such as `critical`, `new` and `reused`. */
    marks: string[];
    score: number | null;
    cost: number | null;
    /** Null when it has no trials. */
    durationMs: number | null;
    description?: string | undefined;
    headline?: string | undefined;
    passRate?: string | undefined;
}
export interface CaseView {
    /** How it differs from the baseline, and what is missing from this page. */
    notes: string[];
    command?: string | undefined;
    /** The file in the results folder that holds all of it. */
    file: string;
    trials: TrialView[];
    /** The `number` of the trial to open with. */
    telling: number;
    baseline?: TrialView | undefined;
    /** Among the calls, the position of the first that differs from the baseline's. */
    divergence?: number | undefined;
}
export interface TrialView extends Pick<TrialResult, 'status' | 'score'> {
    /** From 1. */
    number: number;
    facts: string[];
    reasons: string[];
    /** Who answered the agent, and who read the words. */
    conversation: string;
    findings: Finding[];
    evaluations: Pick<Evaluation, 'evaluator' | 'status' | 'score' | 'reason' | 'checks'>[];
    timeline?: TimelineView | undefined;
    files: {
        path: string;
        kind: string;
        diff?: string | undefined;
        note?: string | undefined;
    }[];
    moreFiles: number;
    commands: Passage[];
}
export interface TimelineView {
    /** The user, the agent, then each subagent. */
    lanes: string[];
    spanMs: number;
    steps: Step[];
    /** How many events there are, those left out included. */
    events: number;
}
export interface Step {
    /** Its position among the steps, those left out included. */
    position: number;
    /** The events of the timeline that it stands for. */
    indexes: number[];
    type: TimelineEvent['type'];
    lane: number;
    startMs: number;
    durationMs?: number | undefined;
    label: string;
    text: string;
    outcome?: string | undefined;
    /** Its position among the calls. */
    call?: number | undefined;
    /** Whether the user allowed this call, and the position of the step in which they said so. */
    decision?: {
        approved: boolean;
        by: number | undefined;
    } | undefined;
    violations?: (Finding & {
        expected?: boolean | undefined;
    })[] | undefined;
    passages: Passage[];
}
export interface Passage {
    title: string;
    text: string;
}
