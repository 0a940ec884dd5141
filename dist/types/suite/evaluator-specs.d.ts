import { OPTION_SCHEMAS } from '../evaluators/options.js';
import type { EvaluatorSpec } from '../evaluators/spec.js';
export type EvaluatorType = keyof typeof OPTION_SCHEMAS;
export declare const EVALUATOR_TYPES: EvaluatorType[];
/** The types that a bare name is enough for. */
export declare const NAMED_TYPES: EvaluatorType[];
export declare function evaluatorType(name: string): EvaluatorType | undefined;
export declare function unknownEvaluator(name: string, known: readonly string[]): string;
export declare function defaultSpec(type: EvaluatorType): EvaluatorSpec;
/** For the `evaluators` setting. Throws for a name that is not a built-in evaluator's. */
export declare function specsFromNames(names: readonly string[]): EvaluatorSpec[];
