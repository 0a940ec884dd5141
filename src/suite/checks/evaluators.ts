import { isRuleType } from '../../evaluators/options.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Reader } from '../../input/reader.js';
import { fold } from '../../input/suggestion.js';
import type { Implied } from '../dialects/openagentscontrol/assertions.js';
import type { CaseKeys, ExpectedViolation } from '../schema.js';
import type { Source } from '../source.js';
import { readDeclarations } from './declarations.js';
import {
  defaultSpec,
  type EvaluatorType,
  evaluatorType,
  NAMED_TYPES,
  unknownEvaluator,
} from './evaluator-specs.js';
import { impliedBy } from './implied.js';

/** What `expected: {pass}` means when it stands alone, as in OpenAgentsControl's oldest cases. */
const CONDUCT_RULES: EvaluatorType[] = ['approval-gate', 'context-loading', 'delegation', 'tool-usage'];

export interface EvaluatorChoice {
  /** The `evaluators` setting. */
  fallback: readonly EvaluatorSpec[];
  freeForm: boolean;
}

/** Those that the case lists, else the setting's, and those that its keys imply. */
export function evaluatorsOf(keys: CaseKeys, source: Source, choice: EvaluatorChoice): EvaluatorSpec[] {
  const { reader } = source;
  const specs = keys.evaluators?.length
    ? readDeclarations(keys.evaluators, source, choice.freeForm)
    : choice.fallback.map((spec) => ({ ...spec }));
  for (const implied of impliedBy(keys, reader)) imply(specs, implied);
  if (choice.freeForm) requireListedContext(specs, Math.max(0, (keys.prompts?.length ?? 0) - 1));
  if ((keys.goal || keys.constraints?.length) && specs.every(({ type }) => isRuleType(type))) {
    specs.push(defaultSpec('llm-judge'));
  }
  for (const expected of [...(keys.expectedViolations ?? []), ...(keys.expected?.violations ?? [])]) {
    expectViolation(specs, expected, reader);
  }
  excuseWrongContext(specs);
  if (specs.length > 0) return specs;
  if (typeof keys.expectedOutcome === 'string')
    imply(specs, ['llm-judge', { expectations: [keys.expectedOutcome] }]);
  else if (keys.expected?.pass !== undefined) specs.push(...CONDUCT_RULES.map(defaultSpec));
  return specs;
}

export function withMembers(specs: readonly EvaluatorSpec[]): EvaluatorSpec[] {
  return specs.flatMap((spec) => [spec, ...withMembers(spec.members ?? [])]);
}

/** Gives the options to the evaluator of that type, and adds one when the case lists none. */
function imply(specs: EvaluatorSpec[], [type, options]: Implied): EvaluatorSpec {
  let spec = specs.find((listed) => listed.type === type);
  if (!spec) {
    spec = defaultSpec(type);
    if (specs.some(({ name }) => name === type)) spec.name = `${type}-implied`;
    specs.push(spec);
  }
  spec.options = merge(spec.options, options) as EvaluatorSpec['options'];
  return spec;
}

/** Lists add up and maps are merged, so that no expectation replaces another. */
function merge(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return [...new Set([...first, ...second])];
  if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return second ?? first;
  const merged = new Map(Object.entries(first));
  for (const [key, value] of Object.entries(second)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged);
}

function expectViolation(specs: EvaluatorSpec[], expected: ExpectedViolation, reader: Reader): void {
  const { rule, description: _label, ...expectation } = expected;
  const type = evaluatorType(rule);
  const spec =
    specs.find(({ name }) => fold(name) === fold(rule)) ??
    (type && NAMED_TYPES.includes(type) ? imply(specs, [type, {}]) : undefined);
  if (spec) spec.expectations = [...(spec.expectations ?? []), expectation];
  else {
    const known = new Set([...NAMED_TYPES, ...specs.map(({ name }) => name)]);
    reader.error(reader.lineOf(expected, 'rule'), unknownEvaluator(rule, [...known]));
  }
}

/** `required_files` are due even when the agent changes nothing, which leaves `context-loading` nothing to judge. */
function requireListedContext(specs: EvaluatorSpec[], turn: number): void {
  const files = specs.flatMap(({ options }) => (options.allOf as string[] | undefined) ?? []);
  if (files.length > 0) imply(specs, ['behavior', { contextByTurn: files.map((file) => ({ turn, file })) }]);
}

/** A case that expects `context-loading` to be broken names its files for that rule, not as a duty of the agent. */
function excuseWrongContext(specs: EvaluatorSpec[]): void {
  const isBroken = ({ type, expectations = [] }: EvaluatorSpec): boolean =>
    type === 'context-loading' && expectations.some(({ shouldViolate }) => shouldViolate);
  if (!specs.some(isBroken)) return;
  for (const spec of specs.filter(({ type }) => type === 'behavior')) {
    const { expectedContextFiles: _files, ...options } = spec.options;
    spec.options = options;
  }
}
