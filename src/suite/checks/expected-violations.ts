import { findEvaluator, needsNoOptions, violationTypesOf } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Reader } from '../../input/reader.js';
import { fold, respell, suggest } from '../../input/suggestion.js';
import { quote } from '../../input/written.js';
import type { ExpectedViolation } from '../schema.js';
import { NAMED_TYPES, unknownEvaluator } from './evaluator-specs.js';
import { imply } from './joining.js';

/** Hands an entry of `expectedViolations` to the evaluator that it names. */
export function expectViolation(specs: EvaluatorSpec[], expected: ExpectedViolation, reader: Reader): void {
  const { rule, description: _label, ...expectation } = expected;
  const evaluator = findEvaluator(rule);
  const spec =
    specs.find(({ name }) => fold(name) === fold(rule)) ??
    (evaluator && needsNoOptions(evaluator) ? imply(specs, [evaluator, {}]) : undefined);
  if (!spec) {
    const known = new Set([...NAMED_TYPES, ...specs.map(({ name }) => name)]);
    reader.error(reader.lineOf(expected, 'rule'), unknownEvaluator(rule, [...known]));
    return;
  }
  const written = expectation.violationType;
  const types = written === undefined ? undefined : violationTypesOf(spec);
  if (written !== undefined && types) {
    expectation.violationType = respell(written, types);
    if (expectation.violationType === undefined) {
      const message = `${quote(spec.name)} has no violation of the type ${quote(written)}. ${suggest(written, types)}`;
      reader.error(reader.lineOf(expected, 'violationType'), message);
    }
  }
  spec.expectations = [...(spec.expectations ?? []), expectation];
}
