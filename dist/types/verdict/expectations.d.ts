import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Graded } from './graded.js';
/** Holds an evaluator's findings against the case's `expectedViolations`. `endedAt` is the time of the last event. */
export declare function applyExpectations(spec: EvaluatorSpec, found: readonly Graded[], endedAt: number): Graded[];
