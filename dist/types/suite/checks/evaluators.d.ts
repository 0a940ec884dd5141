import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { CaseKeys } from '../schema.js';
import type { Source } from '../source.js';
export interface EvaluatorChoice {
    /** The `evaluators` setting. */
    fallback: readonly EvaluatorSpec[];
    freeForm: boolean;
}
/** Those that the case lists, else the setting's, and those that its keys imply. */
export declare function evaluatorsOf(keys: CaseKeys, source: Source, choice: EvaluatorChoice): EvaluatorSpec[];
