import type { EvaluationContext } from '../evaluators/context.js';
import { type EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation } from '../results/evaluation.js';
import type { Session } from '../timeline/session.js';
import { type Held } from './gaps.js';
/** What the evaluators of one trial share. */
export interface Material {
    /** For rules: a password such as `postgres` is also an ordinary word that a case may expect. */
    session: Session;
    /** For judges. */
    redacted: Session;
    held: Held;
    context: Omit<EvaluationContext, 'name' | 'members' | 'evaluate'>;
}
/** Never throws. Rules that are given one `Session` share its reading of the timeline. */
export declare function evaluateRule(spec: EvaluatorSpec, session: Session, held?: Held): Evaluation;
/** Never rejects: a fault becomes the status `error`. */
export declare function evaluate(spec: EvaluatorSpec, material: Material): Promise<Evaluation>;
