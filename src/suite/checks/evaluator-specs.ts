import type { Descriptor } from '../../evaluators/define.js';
import { EVALUATORS, findEvaluator, needsNoOptions, withDefaults } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { InputError } from '../../input/problem.js';
import { suggest } from '../../input/suggestion.js';
import { quote } from '../../input/written.js';

export const EVALUATOR_TYPES = EVALUATORS.map(({ name }) => name);

/** The types that a bare name is enough for. */
export const NAMED_TYPES = EVALUATORS.filter(needsNoOptions).map(({ name }) => name);

export function unknownEvaluator(name: string, known: readonly string[]): string {
  return `Unknown evaluator ${quote(name)}. ${suggest(name, known)}`;
}

export function defaultSpec(evaluator: Descriptor): EvaluatorSpec {
  const { name } = evaluator;
  return { name, type: name, weight: 1, options: withDefaults(evaluator, {}) };
}

/** For the `evaluators` setting. Throws for a name that is not a built-in evaluator's. */
export function specsFromNames(names: readonly string[]): EvaluatorSpec[] {
  const evaluators = names.map((name) => {
    const evaluator = findEvaluator(name);
    if (evaluator && needsNoOptions(evaluator)) return evaluator;
    if (evaluator) throw new InputError(`The evaluator ${quote(name)} needs options: declare it in a case.`);
    throw new InputError(unknownEvaluator(name, NAMED_TYPES));
  });
  return [...new Set(evaluators)].map(defaultSpec);
}
