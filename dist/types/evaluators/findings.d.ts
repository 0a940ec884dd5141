import type { Check, Evaluation, Evidence, Severity, Violation } from '../results/evaluation.js';
import type { Part } from '../timeline/parts.js';
import type { Step } from '../timeline/step.js';
/** A part of the recording, a known price, the workspace itself, or a judge model. */
export type Need = Part | 'cost' | 'workspace' | 'model';
/** A violation as an evaluator reports it. With no time, it lies at the end of the session. */
export interface Breach<Type extends string = string> extends Omit<Violation, 'type' | 'severity' | 'timestamp' | 'expected' | 'lacks'> {
    type: Type;
    /** Default: that of its type. */
    severity?: Severity | undefined;
    timestamp?: number | undefined;
    /** It stands even if the recording has left out permission prompts. */
    certain?: boolean | undefined;
}
/** Checks, with the breaches that made some of them fail. What they come to is for the scorer to say. */
export interface Findings<Type extends string = string> {
    checks: Check[];
    violations: Breach<Type>[];
    /** What these checks need beyond their evaluator's own needs. */
    needs?: readonly Need[];
    /** A file, a command or a fact that a check names, and of which the recording says nothing. */
    unseen?: string;
    evidence?: Evidence[] | undefined;
    /** A judge's summary, or why there was nothing to judge. */
    reason?: string | undefined;
    /** A judge states its own verdict and score. */
    ruling?: Pick<Evaluation, 'status' | 'score' | 'vetoed' | 'needsJudgeModel'> | undefined;
}
export declare function violationAt<Type extends string>(step: Step, type: Type, message: string): Breach<Type>;
/** One check that is met when there is no violation. */
export declare function oneCheck<Type extends string = never>(name: string, violations: Breach<Type>[], weight?: number): Findings<Type>;
export declare function check(name: string, passed: boolean, weight?: number): Check;
export declare function nothingToJudge(reason: string): Findings<never>;
export declare function unseen(what: string, why?: string): Findings<never>;
export declare function needing<Type extends string>(needs: readonly Need[], findings: Findings<Type>): Findings<Type>;
export declare function actorOf({ bySubagent, call }: Step): string;
/** "a, b, c and 4 more" */
export declare function listOf(items: readonly string[], otherwise?: string): string;
