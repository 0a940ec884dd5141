import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import { type CodeJudgeOptions } from '../judges/options.js';
import type { EvaluatorSpec } from '../spec.js';
/** Runs a code judge on any input: a trial's, or the results of a composite's members. */
export declare function runCodeJudge(spec: EvaluatorSpec, options: CodeJudgeOptions, input: object, context: EvaluationContext): Promise<Evaluation>;
export declare function evaluateCodeJudge(spec: EvaluatorSpec, context: EvaluationContext): Promise<Evaluation>;
