import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemas } from '../../scripts/json-schemas.js';
import { caseSchema } from '../../src/suite/schema.js';
import { REPOSITORY } from '../support/project.js';

const schemas = jsonSchemas();
const accepts = (file: string) => new Ajv({ strict: false }).compile(schemas[file]);
const isCase = accepts('case.schema.json');

it.each(Object.keys(schemas))('schema/%s is current (npx tsx scripts/schema.ts)', (file) => {
  expect(JSON.parse(readFileSync(join(REPOSITORY, 'schema', file), 'utf8'))).toEqual(schemas[file]);
});

it('gives editors schemas that take everyday forms and flag wrong values', () => {
  const good = `prompt: p
timeout: 90s
tags: smoke
evaluators: [budget, {name: delegation, maxFiles: 5}, {name: j, type: code_judge, script: j.py}]
cases: [{id: 1, script: [{tool: task, script: [{say: hi}]}]}]`;
  expect(isCase(parse(good))).toBe(true);
  for (const bad of [
    'evaluators: [nope]',
    'evaluators: [{name: delegation, maxFiles: x}]',
    'timeout: soon',
  ]) {
    expect(isCase(parse(bad)), bad).toBe(false);
  }
  const isConfig = accepts('config.schema.json');
  expect([isConfig({ 'min-pass-rate': '90%' }), isConfig({ 'min-pass-rate': 101 })]).toEqual([true, false]);
});

it('documents every key of a case', () => {
  const page = readFileSync(join(REPOSITORY, 'docs/cases.md'), 'utf8');
  expect(Object.keys(caseSchema.shape).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
