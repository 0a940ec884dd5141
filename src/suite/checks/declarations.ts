import * as z from 'zod';
import { isRuleType, OPTION_SCHEMAS } from '../../evaluators/options.js';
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
import type { Source } from '../source.js';
import {
  EVALUATOR_TYPES,
  type EvaluatorType,
  evaluatorType,
  NAMED_TYPES,
  unknownEvaluator,
} from './evaluator-specs.js';
import { checkPrograms } from './programs.js';

const commonKeys = {
  name: name.optional().describe("Its name in reports. A built-in rule's name needs no `type`."),
  type: name.optional(),
  weight: z.number().min(0).default(1).describe("Its share in the trial's score."),
  description: z.string().optional().describe('A label.'),
};

const members = z.array(asWritten).min(1).describe('The members.');
const schemas = new Map<EvaluatorType, z.ZodObject>();

/** The keys of an entry of `evaluators`. Made on first use, as most suites use few types. */
export function declarationSchema(type: EvaluatorType): z.ZodObject {
  let schema = schemas.get(type);
  if (!schema) {
    const shape = { ...commonKeys, ...OPTION_SCHEMAS[type].shape };
    schema = z.object(type === 'composite' ? { ...shape, evaluators: members } : shape);
    schemas.set(type, schema);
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
  const type = typeOf(written, source, freeForm);
  if (!type) return undefined;
  const schema = declarationSchema(type);
  const isBuiltIn = isRuleType(type) || type === 'llm-judge';
  const errors = reader.errors.length;
  const keys = isBuiltIn ? liftOptions(written, type) : written;
  const further = type === 'code_judge' ? furtherKeys(keys, schema, source) : [];
  const read = reader.read(schema, withoutKeys(keys, ...further.map(({ key }) => key)), type);
  if (!read || reader.errors.length > errors) return undefined;

  const { name: given, type: _type, description: _description, weight, evaluators, ...options } = read;
  if (further.length > 0) {
    options.config = {
      ...(plainValue({ ...keys, entries: further }) as object),
      ...(options.config as object),
    };
  }
  const label = given as string | undefined;
  const isTypeName = label === undefined || (isBuiltIn && evaluatorType(label) === type);
  const spec: EvaluatorSpec = { name: isTypeName ? type : label, type, weight: weight as number, options };
  if (type === 'composite') spec.members = readDeclarations(evaluators as Written[], source, freeForm);
  if (!isBuiltIn && reader.errors.length === errors)
    checkPrograms(spec, source, (key) => reader.lineOf(read, key));
  return spec;
}

function typeOf(written: WrittenMap, { reader }: Source, freeForm: boolean): EvaluatorType | undefined {
  const stated = entryOf(written, 'type');
  if (!stated && entryOf(written, 'script')) return 'code_judge';
  if (!stated && entryOf(written, 'path')) return 'module';
  if (!stated && entryOf(written, 'evaluators')) return 'composite';
  const value = (stated ?? entryOf(written, 'name'))?.value;
  if (value?.kind !== 'scalar') {
    return reader.error(written.line, 'An evaluator needs a "name" or a "type", as text.');
  }
  const type = evaluatorType(value.text);
  if (type) return type;
  if (freeForm)
    return reader.warn(value.line, `The evaluator ${quote(value.text)} is unknown and is not checked.`);
  return reader.error(value.line, unknownEvaluator(value.text, stated ? EVALUATOR_TYPES : NAMED_TYPES));
}

/** A rule's options may stand under `config`, where OpenAgentsControl has its own names for some. */
function liftOptions(written: WrittenMap, type: EvaluatorType): WrittenMap {
  const nested = entryOf(written, 'config', 'options');
  const lifted = nested?.value.kind === 'map' ? nested.value.entries : undefined;
  const entries = lifted
    ? [...written.entries.filter((entry) => entry !== nested), ...lifted]
    : written.entries;
  const response: Entry[] = [];
  const renamed = entries.flatMap((entry) => {
    const key = fold(entry.key);
    if (type === 'context-loading' && key === 'requiredfiles') return { ...entry, key: 'allOf' };
    if (type !== 'behavior' || !/^should(not)?contain$/.test(key)) return entry;
    response.push({ ...entry, key: key === 'shouldcontain' ? 'contains' : 'notContains' });
    return [];
  });
  const { line } = written;
  if (response.length > 0)
    renamed.push({ key: 'expectedResponse', line, value: { ...written, entries: response } });
  return { ...written, entries: renamed };
}

/** The keys that join a code judge's `config`. Any name is fine there, so a likely slip is only a warning. */
function furtherKeys(written: WrittenMap, schema: z.ZodObject, { reader }: Source): Entry[] {
  const further = written.entries.filter(({ key }) => !fieldsOf(schema).names.has(fold(key)));
  for (const { key, line } of further) {
    const likely = nearMiss(key, Object.keys(schema.shape));
    if (likely)
      reader.warn(line, `The key ${quote(key)} goes to the judge's config. Did you mean "${likely}"?`);
  }
  return further;
}
