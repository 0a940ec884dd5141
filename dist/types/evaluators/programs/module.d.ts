import type { EvaluatorEvent, SessionInfo } from '../../judge/evaluator.js';
import { type Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';
export interface HostRequest {
    path: string;
    timeline: EvaluatorEvent[];
    sessionInfo: SessionInfo;
}
export type HostReply = {
    hosted: 'returned';
    result?: unknown;
} | {
    hosted: 'threw';
    message: string;
};
export declare function evaluateModule(spec: EvaluatorSpec, context: EvaluationContext): Promise<Evaluation>;
