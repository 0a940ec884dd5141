import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import type { Descriptor } from '../../evaluators/define.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { formOf } from '../../input/fields.js';
import { unwrap } from '../../input/shapes.js';
import { defaultSpec } from './evaluator-specs.js';

/** Options that a key of the case gives to an evaluator, which it thereby implies. */
export type Implied = [evaluator: Descriptor, options: Record<string, unknown>];

const CLASH = Symbol('clash');

/**
 * Gives the options to the evaluator of that type, and adds one when the case lists none. No option replaces or
 * loosens another: a second value that does not simply add to the first is kept apart, and both must hold.
 */
export function imply(specs: EvaluatorSpec[], [evaluator, given]: Implied): EvaluatorSpec {
  let spec = specs.find(({ type }) => type === evaluator.name);
  if (!spec) {
    spec = defaultSpec(evaluator);
    if (specs.some(({ name }) => name === evaluator.name)) spec.name = `${evaluator.name}-implied`;
    specs.push(spec);
  }
  const options = { ...spec.options };
  const apart: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const both = joined(evaluator.options.shape[key], options[key], value);
    if (both === CLASH) apart[key] = value;
    else options[key] = both;
  }
  spec.options = options;
  if (Object.keys(apart).length > 0) spec.further = [...(spec.further ?? []), apart];
  return spec;
}

function joined(field: z.core.$ZodType, first: unknown, second: unknown): unknown {
  if (first === undefined || second === undefined || isDeepStrictEqual(first, second)) return first ?? second;
  const schema = unwrap(field);
  if (formOf(schema) !== 'adding-up') return CLASH;
  if (Array.isArray(first) && Array.isArray(second)) return [...new Set([...first, ...second])];
  // An empty map can say something of its own: a file that is only named must exist.
  if ([first, second].some((value) => Object.keys(value as object).length === 0)) return CLASH;
  const entries = new Map(Object.entries(first as object));
  for (const [key, value] of Object.entries(second as object)) {
    const inner = schema instanceof z.ZodObject ? schema.shape[key] : (schema as z.ZodRecord).valueType;
    entries.set(key, joined(inner, entries.get(key), value));
  }
  return [...entries.values()].includes(CLASH) ? CLASH : Object.fromEntries(entries);
}
