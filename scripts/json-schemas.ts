import * as z from 'zod';
import type { Descriptor } from '../src/evaluators/define.js';
import { EVALUATORS } from '../src/evaluators/lookup.js';
import { behaviorOptions } from '../src/evaluators/rules/behavior/options.js';
import { kebabCase } from '../src/settings/names.js';
import { settingsSchema } from '../src/settings/schema.js';
import { declarationSchema } from '../src/suite/checks/declarations.js';
import { NAMED_TYPES } from '../src/suite/checks/evaluator-specs.js';
import { assertionSchema } from '../src/suite/dialects/openagentscontrol/assertions.js';
import { CASE_LIST_KEYS } from '../src/suite/layout.js';
import { caseSchema } from '../src/suite/schema.js';

type Json = z.core.JSONSchema.BaseSchema;

const TEXT_FORMS: Record<string, string> = {
  duration: '^([0-9.]+ ?[A-Za-z]* ?)+$',
  percent: '^[0-9.]+ ?%?$',
  dollars: '^\\$?[0-9.]+$',
};

/** Editors should not flag the everyday spellings that the reader takes: `90s`, `75%`, one value for a list. */
function allowEverydayForms(json: Json): void {
  const { form } = json;
  delete json.form;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  const pattern = TEXT_FORMS[String(form)];
  if (pattern) Object.assign(json, { type: ['number', 'string'], pattern });
  if (form === 'name' && json.type === 'string') Object.assign(json, { type: ['string', 'number'] });
  const item = json.items as Json | undefined;
  if (json.type === 'array' && [item?.type].flat().includes('string'))
    Object.assign(json, { type: ['array', 'string'] });
}

function toJson(schema: z.ZodType, title: string): Json {
  const json = z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
  const visit = (value: unknown, isKeyMap = false): void => {
    if (typeof value !== 'object' || value === null) return;
    for (const [key, child] of Object.entries(value)) visit(child, !isKeyMap && key === 'properties');
    if (!isKeyMap) allowEverydayForms(value as Json);
  };
  visit(json);
  return { $schema: json.$schema, title, ...json };
}

function caseFileSchema(): z.ZodType {
  z.globalRegistry.add(behaviorOptions, { id: 'behavior' });
  const declaration = (evaluator: Descriptor): z.ZodType => {
    const type = evaluator.name;
    const base = declarationSchema(evaluator);
    const keys = 'evaluators' in base.shape ? base.extend({ evaluators: z.lazy(() => evaluators) }) : base;
    const kind = z.literal(type).describe('The kind of evaluator.');
    if (!NAMED_TYPES.includes(type)) return keys.extend({ type: kind });
    const byName = { properties: { name: { const: type } }, required: ['name'] };
    return keys.extend({ type: kind.optional() }).meta({ anyOf: [byName, { required: ['type'] }] });
  };
  const evaluators: z.ZodType = z
    .array(z.union([z.enum(NAMED_TYPES), ...EVALUATORS.map(declaration)]))
    .meta({ id: 'evaluators', description: caseSchema.shape.evaluators.description });
  const statements = z.array(z.union([z.string(), assertionSchema])).meta({ id: 'statements' });
  const scalars = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));
  const caseList = z.lazy(() => z.array(oneCase)).describe('Cases that share the keys beside this one.');
  const oneCase: z.ZodType = caseSchema
    .extend({
      evaluators: evaluators.optional(),
      env: scalars.optional().describe(caseSchema.shape.env.description ?? ''),
      stubs: scalars.optional().describe(caseSchema.shape.stubs.description ?? ''),
      expectations: statements.optional().describe(caseSchema.shape.expectations.description ?? ''),
      assertions: statements.optional().describe(caseSchema.shape.assertions.description ?? ''),
      ...Object.fromEntries(CASE_LIST_KEYS.map((key) => [key, caseList.optional()])),
    })
    .meta({ id: 'case' });
  return z.union([oneCase, z.array(oneCase)]);
}

/** File names in schema/, to their content. */
export function jsonSchemas(): Record<string, Json> {
  const settings = Object.entries(settingsSchema.shape).map(([key, field]) => [kebabCase(key), field]);
  return {
    'case.schema.json': toJson(caseFileSchema(), 'An opencode-eval case file'),
    'config.schema.json': toJson(z.object(Object.fromEntries(settings)), 'opencode-eval.yaml'),
  };
}
