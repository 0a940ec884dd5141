import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation } from '../results/evaluation.js';
import type { Session } from '../timeline/session.js';
export interface SoFar {
    session: Session;
    threshold: number;
    /** The agent can undo nothing any more, so its deeds are settled too. */
    isOver: boolean;
}
/** Only the violations that no later event could undo, with the best score still to be had. Else it is skipped. */
export declare function evaluateSettled(spec: EvaluatorSpec, soFar: SoFar): Evaluation;
