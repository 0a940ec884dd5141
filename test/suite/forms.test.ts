import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { caseSchema } from '../../src/suite/schema.js';
import { loadFiles, loadText } from '../support/suite.js';

const CLEAN = `id: "007"
prompt: |
  Größe
  zwei
timeout: 90000
critical: true
tags: [a, b]
fixtures: fixtures/shop
approvalStrategy: { type: auto-deny }
behavior:
  mustUseTools: [read, apply_patch]
  mustUseAnyOf: [[glob], [grep]]
evaluators:
  - { name: approval-gate, weight: 2 }
`;
const FIXTURES = { 'evals/fixtures/shop/compose.yaml': 'services: {}' };

describe('a file as people save it gives the same case', () => {
  const { definition } = loadText(CLEAN, FIXTURES).first;
  const json = JSON.stringify(parse(CLEAN), null, '\t');
  it.each([
    ['a byte-order mark', 'a.yaml', `\ufeff${CLEAN}`],
    ['UTF-16 and CRLF', 'a.YML', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a legacy code page', 'a.yml', Buffer.from(CLEAN, 'latin1')],
    ['JSON with tabs and comments', 'a.json', `// ours\n${json.replace('{', '{ /* "x": 1 */')}`],
    [
      'empty documents and keys',
      'a.yaml',
      `---\n---\n${CLEAN}model:\nagent: ""\nexpected:\nprompts: []\n---\n`,
    ],
    ['a list', 'a.yaml', `[${json}]`],
    ['shared keys', 'a.yaml', `name: suite\n${CLEAN.replace('id: "007"', 'Tests: [{id: 007}]')}`],
    [
      'a merge key',
      'a.yaml',
      `.base: &base {Critical: no, timeout: 90s}\n<<: *base\n${CLEAN.replace(/timeout.*/, '')}`,
    ],
    [
      'everyday spellings',
      'a.yaml',
      `Evaluators: {Approval_Gate: {Weight: "2"}}
ID: 007
Prompt: "Größe\\nzwei\\n"
timeout: 1m30s
critical: Yes
tags: a, b
fixtures: .\\fixtures\\shop\\
approval-strategy: AUTO_DENY
behavior: {must_use_tools: "Read, ApplyPatch", must-use-any-of: [Glob, GREP]}`,
    ],
  ])('%s', (name, file, content) => {
    const { cases, errors, warnings } = loadFiles(
      { [`evals/${file}`]: content, ...FIXTURES },
      { suite: `evals/${file}` },
    );
    expect(errors).toEqual([]);
    expect(warnings).toEqual(name.includes('legacy') ? [expect.stringMatching(/:3: .*Windows-1252/)] : []);
    expect(cases.map((found) => found.definition)).toEqual([definition]);
  });

  it('and another case when a value differs', () => {
    expect(loadText(CLEAN.replace('weight: 2', 'weight: 3'), FIXTURES).first.definition).not.toBe(definition);
  });
});

it('keeps the spelling of keys in args, files and config, and of texts that look like values', () => {
  const { first } = loadText(
    `prompt: 1.10
files: {My_File.TXT: 0x10, 'sub\\empty': , __proto__: x}
behavior: {mustUseTools: GitHub_Search, expectedResponse: {notContains: [null, no, 1.0]}}
evaluators: [{name: j, type: Code-Judge, script: [node, j.mjs], config: {max_Words: 5}, Other_Key: [1]}]
script: [Hello, {tool: Write, args: {file_Path: a, n: 1}}]`,
    { 'j.mjs': '' },
  );
  expect(first.prompts).toEqual([{ text: '1.10' }]);
  expect(Object.entries(first.files)).toEqual([
    ['My_File.TXT', '0x10'],
    ['sub/empty', ''],
    ['__proto__', 'x'],
  ]);
  expect(first.evaluators[0].options.config).toEqual({ max_Words: 5, Other_Key: [1] });
  expect(first.evaluators[1].options).toEqual({
    mustUseTools: ['GitHub_Search'],
    expectedResponse: { notContains: ['null', 'no', '1.0'] },
  });
  expect(first.script).toEqual([
    { say: 'Hello', calls: [] },
    { calls: [{ tool: 'write', args: { file_Path: 'a', n: 1 } }] },
  ]);
});

it('merges shared maps, adds tags, and lets a case replace the rest', () => {
  const { cases, errors } = loadText(`prompt: shared
agent: one
tags: all
behavior: {mustNotUseTools: [webfetch], maxToolCalls: 5}
cases:
  - {prompts: [own], agent: two, tags: [mine], behavior: {max_tool_calls: 9}}
  - {agent: }`);
  expect(errors).toEqual([]);
  expect(cases).toMatchObject([
    { id: 'a-1', line: 6, agent: 'two', tags: ['all', 'mine'], prompts: [{ text: 'own' }] },
    { id: 'a-2', line: 7, agent: 'one', tags: ['all'], prompts: [{ text: 'shared' }] },
  ]);
  expect(cases[0].evaluators[0].options).toEqual({ mustNotUseTools: ['webfetch'], maxToolCalls: 9 });
});

it('answers any mix of keys and values with cases or problems, never a crash', () => {
  const words = [
    ...Object.keys(caseSchema.shape),
    'type',
    'tool',
    'cases',
    'path',
    'aggregator',
    'config',
    'rule',
  ];
  const word = fc.constantFrom(
    ...words,
    'composite',
    'module',
    'llm-judge',
    'constructor',
    '__proto__',
    '',
    '/',
    '\0',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, fc.constantFrom(null, 1, true), word, tie('list'), tie('map')),
    list: fc.array(tie('value'), { maxLength: 3 }),
    map: fc.dictionary(word, tie('value'), { maxKeys: 4 }),
  }));
  const keys = fc.sample(fc.dictionary(word, value, { maxKeys: 5 }), { seed: 5, numRuns: 1500 });
  const text = keys
    .map((more) => JSON.stringify({ prompt: 'p', evaluators: 'budget', ...more }))
    .join('\n---\n');
  const { cases, errors } = loadText(text);
  expect(cases.length).toBeGreaterThan(100);
  expect(errors.length).toBeGreaterThan(100);
  expect(cases.filter(({ prompts, evaluators }) => !prompts.length || !evaluators.length)).toEqual([]);
});

it('reads a constraint or an expectation that holds a colon without quotes', () => {
  const caseWith = (quote: string): string => `command: /go
goal: Audit the docs
constraints:
  - ${quote}Scope: docs only${quote}
expectations:
  - ${quote}The report says errors: 0${quote}
`;
  expect(loadText(caseWith('')).first.definition).toEqual(loadText(caseWith('"')).first.definition);
});
