import type { Check, Severity, Violation } from '../results/evaluation.js';
import type { Session } from '../timeline/session.js';
import type { Step } from '../timeline/step.js';
import type { Findings } from './result.js';
export declare function violationAt(step: Step, type: string, message: string, severity?: Severity): Violation;
/** For something that never happened, which only the end of the session shows. */
export declare function violationAtEnd(session: Session, type: string, message: string, severity?: Severity): Violation;
/** One check that is met when there is no violation. */
export declare function oneCheck(name: string, violations: Violation[]): Findings;
export declare function check(name: string, passed: boolean, weight?: number): Check;
export declare function nothingToJudge(reason: string): Findings;
/** The recording lacks what a check needs. That is neither a pass nor the agent's fault. */
export declare function cannotJudge(session: Session, why: string, severity?: Severity): Findings;
export declare function joinFindings(all: readonly Findings[]): Findings;
export declare function actorOf({ bySubagent, call }: Step): string;
/** "a, b, c and 4 more" */
export declare function listOf(items: readonly string[], otherwise?: string): string;
