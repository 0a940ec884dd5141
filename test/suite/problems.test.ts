import { expect, it } from 'vitest';
import { loadFiles, loadText } from '../support/suite.js';

const START = 'prompt: p\nexpectedViolations: [{rule: delegation, shouldViolate: false}]\n';

it.each([
  [
    'behavior: {mustUseTool: [read]}',
    'Unknown key "mustUseTool" in "behavior". Did you mean "mustUseTools"?',
  ],
  ['evaluators: [aproval-gate]', 'Unknown evaluator "aproval-gate". Did you mean "approval-gate"?'],
  ['evaluators: [kindness]', 'Unknown evaluator "kindness". Use one of: approval-gate, behavior'],
  ['evaluators: [{name: delegation, maxFile: 2}]', 'Did you mean "maxFiles"?'],
  ['evaluators: [{name: delegation, maxFiles: many}]', '"delegation.maxFiles" must be a number, not "many"'],
  ['evaluators: [{name: budget, weight: -1}]', 'must be at least 0'],
  ['evaluators: [{weight: 1}]', 'needs a "name" or a "type"'],
  ['evaluators: [{name: j, type: code_judge}]', 'needs the key "script"'],
  ['evaluators: [{name: j, script: node gone.mjs}]', 'names evals/gone.mjs, which does not exist'],
  ['evaluators: [{name: j, type: module, path: gone.ts}]', 'names evals/gone.ts'],
  ['evaluators: [{name: j, script: "true", cwd: a.yaml/x}]', 'There is no folder'],
  ['evaluators: [{name: j, script: "true", threshold: 75}]', 'must be at most 1'],
  ['evaluators: [{name: j, script: "true"}, {name: j, script: "false"}]', 'Two evaluators have the name "j"'],
  ['evaluators: [{type: composite, evaluators: [budget], weights: {budgt: 1}}]', 'Did you mean "budget"?'],
  ['evaluators: [{type: composite, evaluators: [budget], aggregator: {type: mean}}]', 'cannot be "mean"'],
  [
    'evaluators: [{type: composite, evaluators: [budget], aggregator: {type: code_judge}}]',
    'needs a `script`',
  ],
  ['evaluators: [llm-judge]', 'has nothing to judge'],
  ['expected: {violations: [{rule: tool-use}]}', 'Unknown evaluator "tool-use"'],
  ['expected: {behavior: [approval_requestd]}', 'Did you mean "approval_requested"?'],
  ['expected: {files: {a: {matches: "("}}}', 'Invalid regular expression'],
  ['expected: {files: [/etc/hosts]}', 'outside the workspace'],
  ['expectations: [verdict: PASS]', 'Put a statement that holds ": " in quotes'],
  ['approvalStrategy: auto-aprove', 'Did you mean "auto-approve"?'],
  ['approvalStrategy: {type: smart, config: {denyPatterns: "*"}}', 'Invalid regular expression'],
  ['fixtures: fixtures/gone', 'There is no folder "fixtures/gone"'],
  ['attachments: gone.png', 'There is no file "gone.png"'],
  ['files: {a/../../b: x}', 'outside the workspace'],
  ["files: {'C:\\b': x}", 'outside the workspace'],
  ['files: {.git/hooks/pre-commit: x}', 'belongs to git'],
  ['files: {a.json: {x: 1}}', 'must be text'],
  ['timeout: soon', 'must be a duration'],
  ['Prompt: again', 'given twice'],
  ['command: /go', 'both "prompt" and "command"'],
  ['behavior: [a]', 'must be a map of keys'],
  ['script: [{args: {a: 1}}]', 'needs the key "tool"'],
  ['script: [{tool: bash, script: [a]}]', 'Only a call of "task"'],
])('refuses %s', (text, message) => {
  const { errors, cases } = loadText(`${START}${text}`);
  expect(errors).toEqual([expect.stringContaining(message)]);
  expect(errors[0]).toMatch(/^3: /);
  expect(cases).toEqual([]);
});

it.each([
  ['owner: ops', 'Unknown key "owner": it is not checked'],
  ['comment: hello', 'Unknown key "comment": it is not checked'],
  ['mustUseTools: [read]', 'It belongs under "behavior"'],
  ['behavior: {debug: {log: true}}', 'Unknown key "debug" in "behavior"'],
  ['behavior: {mustNotUseTools: [wirte]}', 'Did you mean "write"?'],
  ['behavior: {mustUseTools: [read], mustNotUseTools: [read]}', 'both requires and forbids "read"'],
  ['behavior: {minToolCalls: 3, maxToolCalls: 2}', '"minToolCalls" is above "maxToolCalls"'],
  ['approvalStrategy: {type: auto-approve, deniedTools: bash}', 'Only the strategy "smart" has rules'],
  ['assertions: [{type: loading_order}]', 'type "loading_order" is not checked'],
  ['expectations: {delegates: true}', 'so it is not checked'],
  ['assertions: [{type: tool_called}]', 'needs the key "tool". It is not checked'],
  ['evaluators: [{name: j, script: "true", timout: 5s}]', 'Did you mean "timeout"?'],
])('warns of %s', (text, message) => {
  const { errors, warnings, cases } = loadText(`${START}${text}`);
  expect([errors, cases.length]).toEqual([[], 1]);
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(warnings[0]).toMatch(/^3: /);
});

it.each([
  ['evaluators: [budget]', 'needs "prompt", "prompts" or "command"'],
  ['prompt: " "\nevaluators: [budget]', 'needs "prompt"'],
  ['promt: p\nevaluators: [budget]', 'Did you mean "prompt"?'],
  ['prompt: p', 'nothing to check'],
  ['prompt: p\nbehavior: {requiresApproval: false, mustUseTools: []}', 'nothing to check'],
  ['case: [{prompt: p, evaluators: budget}]', 'Did you mean "cases"?'],
  ['just words', 'must be a map of keys'],
  ['prompt: p\nevaluators: budget\ncases: [{id: 1}, {id: "1"}]', 'The id "1" is used twice'],
])('gives one error, without echoes, for %j', (text, message) => {
  expect(loadText(text).errors).toEqual([expect.stringContaining(message)]);
});

it('reports every problem of every file in order, and a shared one once', () => {
  const { errors, ids } = loadFiles({
    'evals/a.yaml':
      'timeout: x\nevaluators: [nope]\ncases:\n  - prompt: a\n    fixtures: gone\n  - prompt: b\n',
    'evals/b.yaml': 'a: [',
    'evals/c.yaml': START,
  });
  const places = errors.map((error) => error.split(': ')[0]);
  expect(places).toEqual(['evals/a.yaml:1', 'evals/a.yaml:2', 'evals/a.yaml:5', 'evals/b.yaml:1']);
  expect(ids).toEqual(['c']);
});

it('has no verdict for a suite with no cases', () => {
  expect(loadFiles({}).errors).toEqual([expect.stringContaining('`node dist/cli/index.js init`')]);
  expect(loadFiles({ 'eval/a.yaml': START }).errors[0]).toContain('Did you mean "eval"?');
  expect(loadFiles({ 'evals/notes.md': '' }).errors[0]).toContain('No cases');
  expect(loadText('# later\n')).toMatchObject({
    errors: [expect.stringContaining('No cases')],
    warnings: ['1: The file holds no case.'],
  });
  expect(loadText(START, {}, { suite: ['evals', 'gone'] }).errors).toEqual([expect.stringMatching(/^gone:/)]);
  expect(() => loadText(START, {}, { evaluators: 'budgt' })).toThrow('Did you mean "budget"?');
});

it('keeps a case that has only shared keys, and refuses shared keys that multiply past the limit', () => {
  expect(loadText(`${START}cases: [{}, {id: b}]`).ids).toEqual(['a-1', 'b']);
  const { errors } = loadText(`prompt: ${'x'.repeat(300_000)}\ncases: [${'{},'.repeat(1000)}]`);
  expect(errors).toEqual([expect.stringContaining('the shared keys are over 256 MiB')]);
});
