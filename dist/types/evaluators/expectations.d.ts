import type { Evaluation } from '../results/evaluation.js';
import type { EvaluatorSpec } from './spec.js';
/** Holds an evaluation against the case's `expectedViolations`. `endedAt` is the time of the last event. */
export declare function applyExpectations(spec: EvaluatorSpec, evaluation: Evaluation, endedAt: number): Evaluation;
