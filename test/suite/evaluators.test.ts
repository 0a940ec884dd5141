import { join } from 'node:path';
import { expect, it } from 'vitest';
import { descriptorOf } from '../../src/evaluators/lookup.js';
import { loadFiles, loadText } from '../support/suite.js';

/** Each evaluator's name, to options that its own schema takes unchanged. */
function optionsOf(text: string, given = {}) {
  const { first, errors } = loadText(text.includes('prompts:') ? text : `prompt: p\n${text}`, {}, given);
  expect(errors).toEqual([]);
  for (const { type, options } of first.evaluators)
    expect(descriptorOf({ type }).options.parse(options)).toEqual(options);
  return Object.fromEntries(first.evaluators.map(({ name, options }) => [name, options]));
}

it.each([
  [
    'expected: {behavior: [approval_requested]}\nevaluators: [approval-gate]',
    { 'approval-gate': {}, behavior: { conduct: ['approval_requested'] } },
  ],
  [
    'behavior: {requiresApproval: true, expectedContextFiles: a.md, shouldDelegate: false}',
    {
      behavior: { requiresApproval: true, expectedContextFiles: ['a.md'], shouldDelegate: false },
      'approval-gate': {},
      'context-loading': { files: ['a.md'] },
    },
  ],
  [
    'expected: {files: {a: , b: absent, c: {contains: x}}, commands: npm test}',
    {
      outcome: {
        files: { a: { exists: true }, b: { absent: true }, c: { contains: ['x'] } },
        commands: ['npm test'],
      },
    },
  ],
  [
    'prompts: [a, {text: b, contextFile: c.md, delayMs: 500}, {text: d, expectContext: true}]',
    { behavior: { contextByTurn: [{ turn: 1, file: 'c.md' }, { turn: 2 }] } },
  ],
  [
    'expected: {pass: true, minMessages: 2, toolCalls: [bash], notes: n}',
    { behavior: { minMessages: 2, toolCalls: ['bash'] } },
  ],
  [
    'evaluators: [{name: behavior, mustUseTools: read}]\nbehavior: {mustUseTools: write}',
    { behavior: { mustUseTools: ['read', 'write'] } },
  ],
  [
    'evaluators: [{delegation: {maxFiles: 5}}, {type: delegation, config: {max_files: 1}}]',
    { delegation: { maxFiles: 5 }, 'delegation-2': { maxFiles: 1 } },
  ],
  [
    'expectedOutcome: {type: text, contains: a, tools: read, files: b}',
    {
      behavior: { mustUseTools: ['read'], expectedResponse: { contains: ['a'] } },
      outcome: { files: { b: { exists: true } } },
    },
  ],
  [
    `expectations:
  - Is polite
  - {type: tool_called, tool: task, args_contain: a.b}
  - {type: tool_not_called, tool: bash, with_args: {command: ls *}, reason: r}
  - {type: output_contains, value: one}
  - {type: output_contains, value: two}
  - {type: context_loaded, contexts: [c.md]}
  - {type: max_duration, value: 30000}`,
    {
      'llm-judge': { expectations: ['Is polite'] },
      behavior: {
        mustCall: [{ tool: 'task', args: { subagent_type: { matches: '(?i)a\\.b' } } }],
        mustNotCall: [{ tool: 'bash', args: { command: { equals: 'ls *' } } }],
        expectedResponse: { contains: ['one', 'two'] },
        contextByTurn: [{ turn: 0, file: 'c.md' }],
      },
      budget: { maxDuration: 30_000 },
    },
  ],
  [
    `test_cases:
  - expected_behavior: [Explains]
    evaluators:
      - {type: context_loading, config: {required_files: [a.md]}}
      - {type: response_quality, config: {should_contain: [b]}}
      - {type: team_spirit}`,
    {
      'context-loading': { allOf: ['a.md'] },
      behavior: { expectedResponse: { contains: ['b'] }, contextByTurn: [{ turn: 0, file: 'a.md' }] },
      'llm-judge': { expectations: ['Explains'] },
    },
  ],
  [
    'behavior: {minToolCalls: 1, expectedContextFiles: a.md}\nexpectedViolations: [context-loading]',
    { behavior: { minToolCalls: 1 }, 'context-loading': { files: ['a.md'] } },
  ],
  ['goal: g\nevaluators: budget', { budget: {}, 'llm-judge': { expectations: [] } }],
])('maps %s', (text, expected) => {
  expect(optionsOf(text)).toEqual(expected);
});

it('uses the setting only for cases that list none, and lets no case change it for the next', () => {
  expect(optionsOf('evaluators: budget', { evaluators: 'Tool_Usage' })).toEqual({ budget: {} });
  const text = 'prompt: p\ncases:\n- expectedViolations: [{rule: confirm-cleanup, severity: Error}]\n- id: b';
  const { cases } = loadText(text, {}, { evaluators: 'cleanup-confirmation' });
  const rule = { name: 'cleanup-confirmation', type: 'cleanup-confirmation', weight: 1, options: {} };
  expect(cases.map(({ evaluators }) => evaluators)).toEqual([
    [{ ...rule, expectations: [{ shouldViolate: true, severity: 'error' }] }],
    [rule],
  ]);
});

it('reads a composite with its members', () => {
  const { first, privatePaths, project } = loadText(
    `prompt: p
goal: g
evaluators:
  - name: both
    type: composite
    aggregator: {type: Weighted-Average, weights: {mine: "3"}}
    evaluators: [budget, {name: mine, type: module, path: 'rules\\mine.ts', timeout: 5s}]`,
    { 'rules/mine.ts': '' },
  );
  expect(first.evaluators).toMatchObject([
    {
      options: { aggregator: { type: 'weighted_average', weights: { mine: 3 } } },
      members: [{ type: 'budget' }, { name: 'mine', options: { path: 'rules/mine.ts', timeout: 5000 } }],
    },
  ]);
  expect(privatePaths).toContain(join(project, 'rules/mine.ts'));
});

it('reads a goal-driven case', () => {
  const { cases, project } = loadFiles(
    {
      'eval/cases/a.yaml':
        'name: Set up\nfixtures: fixtures/app\ncommand: /init now\ngoal: g\nconstraints: c',
      'eval/cases/b.yaml': 'command: Explain\ngoal: g\nexpectations: [e]\napprovalStrategy: auto-deny',
      'eval/fixtures/app/README.md': '',
    },
    { suite: 'eval' },
  );
  expect(cases).toMatchObject([
    {
      key: 'eval/cases/a.yaml#Set up',
      fixtures: join(project, 'eval/fixtures/app'),
      prompts: [{ text: '/init now', command: true }],
      strategy: { type: 'simulated-user' },
      task: { goal: 'g', constraints: ['c'] },
      lines: { command: 3 },
    },
    { strategy: { type: 'auto-deny' }, evaluators: [{ options: { expectations: ['e'] } }] },
  ]);
  expect(cases[1].prompts).toEqual([{ text: 'Explain' }]);
});

it('reads how the user answers', () => {
  const { cases } = loadText(`prompt: p
evaluators: budget
cases:
  - approvalStrategy: {type: smart, config: {deniedTools: Bash, maxApprovals: 2, defaultDecision: no}}
  - followUp: false
  - {followUp: true, maxTurns: 2, expected: {pass: false}}`);
  expect(cases).toMatchObject([
    {
      strategy: { deniedTools: ['bash'], allowedTools: [], maxApprovals: 2, defaultDecision: false },
      maxTurns: 5,
    },
    { followUp: false, expectFailure: false },
    { followUp: true, answersOffers: true, maxTurns: 2, expectFailure: true },
  ]);
});
