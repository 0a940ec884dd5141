import * as z from 'zod';
import type { Descriptor } from '../../evaluators/define.js';
import { EVALUATORS, findEvaluator, needsNoOptions } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { asWritten, name } from '../../input/fields.js';
import { fieldsOf } from '../../input/shapes.js';
import { fold, nearMiss } from '../../input/suggestion.js';
import {
  type Entry,
  entryOf,
  isEmpty,
  plainValue,
  quote,
  type Written,
  type WrittenMap,
  withoutKeys,
  writtenFrom,
} from '../../input/written.js';
import { withOurOptionNames } from '../dialects/openagentscontrol/cases.js';
import type { Source } from '../source.js';
import { EVALUATOR_TYPES, NAMED_TYPES, unknownEvaluator } from './evaluator-specs.js';
import { checkJudge } from './programs.js';

const commonKeys = {
  name: name.optional().describe("Its name in reports. A built-in rule's name needs no `type`."),
  type: name.optional(),
  weight: z.number().min(0).default(1).describe("Its share in the trial's score."),
  description: z.string().optional().describe('A label.'),
};

const members = z.array(asWritten).min(1).describe('The members.');
const schemas = new Map<Descriptor, z.ZodObject>();

/** The keys of an entry of `evaluators`. Made on first use, as most suites use few types. */
export function declarationSchema(evaluator: Descriptor): z.ZodObject {
  let schema = schemas.get(evaluator);
  if (!schema) {
    const shape = { ...commonKeys, ...evaluator.options.shape };
    schema = z.object(
      evaluator.kind === 'judge' && evaluator.hasMembers ? { ...shape, evaluators: members } : shape,
    );
    schemas.set(evaluator, schema);
  }
  return schema;
}

/** Reads a case's `evaluators`, or a composite's. */
export function readDeclarations(
  items: readonly Written[],
  source: Source,
  freeForm: boolean,
): EvaluatorSpec[] {
  const specs: EvaluatorSpec[] = [];
  const taken = new Set<string>();
  for (const written of items.flatMap(spellOut)) {
    const spec = readDeclaration(written, source, freeForm);
    if (!spec) continue;
    if (taken.has(spec.name) && spec.name !== spec.type) {
      source.reader.error(written.line, `Two evaluators have the name ${quote(spec.name)}.`);
    }
    for (let count = 2, base = spec.name; taken.has(spec.name); count++) spec.name = `${base}-${count}`;
    taken.add(spec.name);
    specs.push(spec);
  }
  return specs;
}

/** `a, b` and `{delegation: {maxFiles: 5}}` become declarations with a `name`. */
function spellOut(written: Written): WrittenMap[] {
  const named = (text: string, line: number, entries: Entry[] = []): WrittenMap => {
    const hasName = entries.some(({ key }) => fold(key) === 'name');
    const naming = { key: hasName ? 'type' : 'name', line, value: writtenFrom(text, line) };
    return { kind: 'map', line, entries: [naming, ...entries] };
  };
  if (written.kind === 'list') return written.items.flatMap(spellOut);
  if (written.kind === 'scalar') {
    const names = written.text.split(/[,\n]/).filter((text) => text.trim());
    return names.map((text) => named(text, written.line));
  }
  const isByName = written.entries.every(({ value }) => value.kind === 'map' || isEmpty(value));
  if (!isByName) return [written];
  return written.entries.map(({ key, line, value }) =>
    named(key, line, value.kind === 'map' ? value.entries : []),
  );
}

function readDeclaration(written: WrittenMap, source: Source, freeForm: boolean): EvaluatorSpec | undefined {
  const { reader } = source;
  const evaluator = evaluatorOf(written, source, freeForm);
  if (!evaluator) return undefined;
  const schema = declarationSchema(evaluator);
  const isBuiltIn = needsNoOptions(evaluator);
  const errors = reader.errors.length;
  const keys = isBuiltIn ? withOurOptionNames(liftOptions(written), evaluator) : written;
  const rest = evaluator.kind === 'judge' ? evaluator.rest : undefined;
  const others = rest ? otherKeys(keys, schema, source) : [];
  const read = reader.read(schema, withoutKeys(keys, ...others.map(({ key }) => key)), evaluator.name);
  if (!read || reader.errors.length > errors) return undefined;

  const { name: given, type: _type, description: _description, weight, evaluators, ...options } = read;
  if (rest && others.length > 0)
    options[rest] = { ...(plainValue({ ...keys, entries: others }) as object), ...(options[rest] as object) };
  const label = given as string | undefined;
  const type = evaluator.name;
  const isTypeName = label === undefined || (isBuiltIn && findEvaluator(label) === evaluator);
  const spec: EvaluatorSpec = { name: isTypeName ? type : label, type, weight: weight as number, options };
  if (evaluators) spec.members = readDeclarations(evaluators as Written[], source, freeForm);
  if (evaluator.kind === 'judge' && reader.errors.length === errors)
    checkJudge(evaluator, spec, source, (key) => reader.lineOf(read, key));
  return spec;
}

function evaluatorOf(written: WrittenMap, { reader }: Source, freeForm: boolean): Descriptor | undefined {
  const stated = entryOf(written, 'type');
  const signed = stated
    ? undefined
    : EVALUATORS.find((each) => each.kind === 'judge' && each.sign && entryOf(written, each.sign));
  if (signed) return signed;
  const value = (stated ?? entryOf(written, 'name'))?.value;
  if (value?.kind !== 'scalar') {
    return reader.error(written.line, 'An evaluator needs a "name" or a "type", as text.');
  }
  const evaluator = findEvaluator(value.text);
  if (evaluator) return evaluator;
  if (freeForm)
    return reader.warn(value.line, `The evaluator ${quote(value.text)} is unknown and is not checked.`);
  return reader.error(value.line, unknownEvaluator(value.text, stated ? EVALUATOR_TYPES : NAMED_TYPES));
}

/** A rule's options may stand under `config`. */
function liftOptions(written: WrittenMap): WrittenMap {
  const nested = entryOf(written, 'config', 'options');
  if (nested?.value.kind !== 'map') return written;
  return {
    ...written,
    entries: [...written.entries.filter((entry) => entry !== nested), ...nested.value.entries],
  };
}

/** The keys that join a code judge's `config`. Any name is fine there, so a likely slip is only a warning. */
function otherKeys(written: WrittenMap, schema: z.ZodObject, { reader }: Source): Entry[] {
  const others = written.entries.filter(({ key }) => !fieldsOf(schema).names.has(fold(key)));
  for (const { key, line } of others) {
    const likely = nearMiss(key, Object.keys(schema.shape));
    if (likely)
      reader.warn(line, `The key ${quote(key)} goes to the judge's config. Did you mean "${likely}"?`);
  }
  return others;
}
