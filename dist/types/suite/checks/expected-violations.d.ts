import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Reader } from '../../input/reader.js';
import type { ExpectedViolation } from '../schema.js';
/** Hands an entry of `expectedViolations` to the evaluator that it names. */
export declare function expectViolation(specs: EvaluatorSpec[], expected: ExpectedViolation, reader: Reader): void;
