import type { Descriptor } from '../../evaluators/define.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
/** Options that a key of the case gives to an evaluator, which it thereby implies. */
export type Implied = [evaluator: Descriptor, options: Record<string, unknown>];
/**
 * Gives the options to the evaluator of that type, and adds one when the case lists none. No option replaces or
 * loosens another: a second value that does not simply add to the first is kept apart, and both must hold.
 */
export declare function imply(specs: EvaluatorSpec[], [evaluator, given]: Implied): EvaluatorSpec;
