import { isRuleType, OPTION_SCHEMAS } from '../../evaluators/options.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { InputError } from '../../input/problem.js';
import { fold, respell, suggest } from '../../input/suggestion.js';
import { quote } from '../../input/written.js';

export type EvaluatorType = keyof typeof OPTION_SCHEMAS;

export const EVALUATOR_TYPES = Object.keys(OPTION_SCHEMAS) as EvaluatorType[];

/** The types that a bare name is enough for. */
export const NAMED_TYPES: EvaluatorType[] = EVALUATOR_TYPES.filter(
  (type) => isRuleType(type) || type === 'llm-judge',
);

const OTHER_NAMES = new Map<string, EvaluatorType>([
  ['confirmcleanup', 'cleanup-confirmation'],
  ['responsequality', 'behavior'],
  ['code', 'code_judge'],
  ['codegrader', 'code_judge'],
]);

export function evaluatorType(name: string): EvaluatorType | undefined {
  return respell(name, EVALUATOR_TYPES) ?? OTHER_NAMES.get(fold(name));
}

export function unknownEvaluator(name: string, known: readonly string[]): string {
  return `Unknown evaluator ${quote(name)}. ${suggest(name, known)}`;
}

export function defaultSpec(type: EvaluatorType): EvaluatorSpec {
  return { name: type, type, weight: 1, options: type === 'llm-judge' ? { expectations: [] } : {} };
}

/** For the `evaluators` setting. Throws for a name that is not a built-in evaluator's. */
export function specsFromNames(names: readonly string[]): EvaluatorSpec[] {
  const types = names.map((name) => {
    const type = evaluatorType(name);
    if (type && NAMED_TYPES.includes(type)) return type;
    if (type) throw new InputError(`The evaluator ${quote(name)} needs options: declare it in a case.`);
    throw new InputError(unknownEvaluator(name, NAMED_TYPES));
  });
  return [...new Set(types)].map(defaultSpec);
}
