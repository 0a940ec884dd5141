import type { Evaluation, Severity, Violation } from '../results/evaluation.js';
import type { CaseResult, TrialResult } from '../results/summary.js';
/** One thing that went wrong in a trial: a violation, a check that was not met, or a fault. */
export interface Finding {
    severity: Severity;
    message: string;
    evaluator?: string | undefined;
    /** The violation's type. */
    type?: string | undefined;
    call?: string | undefined;
    eventIndex?: number | undefined;
    restates?: Violation['restates'];
}
/** The position of the trial that explains the case: the last one that went the way the case did. */
export declare function tellingTrial({ status, trials, change }: CaseResult): number;
/** The gravest first. Violations that the case expects are left out. */
export declare function findingsOf(trial: TrialResult): Finding[];
/** A finding, with the other rules that object to the same event. */
export interface Cause extends Finding {
    also: Finding[];
}
/** Findings at one event, or in the same words, are one cause. The gravest stands for it. */
export declare function causesOf(findings: readonly Finding[]): Cause[];
/** A sentence for each other rule, with what it adds: the first sentence of its message, which states the fact. */
export declare function alsoBreaks({ message, call, also }: Cause): string[];
export declare function describeCause(cause: Cause): string;
export declare function findingsOfCase(result: CaseResult): Finding[];
/** The trial's reasons, without those that only repeat a finding or are of these kinds. */
export declare function furtherReasons({ reasons, reasonKinds }: TrialResult, ...told: string[]): string[];
/** Whether the finding says again what that part of the evaluation says. */
export declare function restates(finding: Finding, { evaluator }: Evaluation, part: 'checks' | 'reason'): boolean;
/** Evaluations that come with a judge's reasoning. */
export declare function reasonedEvaluations(trial: TrialResult): Evaluation[];
/** Such as `approval-gate/missing-approval`. */
export declare function ruleOf({ evaluator, type }: Finding): string | undefined;
export declare function describeFinding(finding: Finding): string;
/** Why a case did not simply pass, in one sentence. */
export declare function headlineOf(result: CaseResult): string | undefined;
/** How the case's trials went, when it had several. */
export declare function trialsNote({ trials }: CaseResult, shown: number): string | undefined;
