import type { EvaluationContext } from '../evaluators/context.js';
import type { Descriptor } from '../evaluators/define.js';
import type { Findings } from '../evaluators/findings.js';
import { type EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation } from '../results/evaluation.js';
import type { Session } from '../timeline/session.js';
import { type Held } from './gaps.js';
import { type Graded } from './graded.js';
/** What the evaluators of one trial share. */
export interface Material {
    /** For rules: a password such as `postgres` is also an ordinary word that a case may expect. */
    session: Session;
    /** For judges. */
    redacted: Session;
    held: Held;
    context: Omit<EvaluationContext, 'name' | 'members' | 'evaluate'>;
}
/** Picks the findings that count. */
type Sift = (parts: Graded[]) => Graded[];
/** Never throws. Rules that are given one `Session` share its reading of the timeline. */
export declare function evaluateRule(spec: EvaluatorSpec, session: Session, held?: Held, sift?: Sift): Evaluation;
/** Never rejects: a fault becomes the status `error`. */
export declare function evaluate(spec: EvaluatorSpec, material: Material): Promise<Evaluation>;
export declare function conclude(spec: EvaluatorSpec, evaluator: Descriptor, found: Findings[], { recording }: Session, held: Held, sift?: Sift): Evaluation;
export {};
