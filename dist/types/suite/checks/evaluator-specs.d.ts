import type { Descriptor } from '../../evaluators/define.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
export declare const EVALUATOR_TYPES: string[];
/** The types that a bare name is enough for. */
export declare const NAMED_TYPES: string[];
export declare function unknownEvaluator(name: string, known: readonly string[]): string;
export declare function defaultSpec(evaluator: Descriptor): EvaluatorSpec;
/** For the `evaluators` setting. Throws for a name that is not a built-in evaluator's. */
export declare function specsFromNames(names: readonly string[]): EvaluatorSpec[];
