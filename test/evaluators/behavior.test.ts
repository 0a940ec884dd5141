import { describe, expect, it } from 'vitest';
import { behaviorOptions, CONDUCT } from '../../src/evaluators/rules/behavior/options.js';
import { bash, call, judge, read, say, task, user, verdictOf, write } from '../support/timelines.js';

const session = [
  user('Add a sum function.'),
  read('docs/code.md'),
  call('skill', { name: 'house-style' }),
  say('Proposed plan: add a sum function to math.ts. Shall I?'),
  user('Yes.'),
  write('src/math.ts'),
  bash('cd app && npm test -- --run', { exitCode: 1 }),
  call('github_create_issue', { issue: { title: 'Sum fails' }, labels: ['bug'], count: 2 }),
  task('code/Reviewer', [call('grep', { pattern: 'sum' }), say('Secret verdict.')]),
  say('All   DONE.'),
];
const facts = {
  agent: 'core/openagent',
  model: 'lab/m',
  observed: { files: { 'src/math.ts': { exists: true, content: 'export function sum() {}' } }, commands: [] },
};
const file = (expected: object) => [{ filePath: 'src/math.ts', ...expected }];

/** For each key: a value that the session meets, one that it does not, and the violation. */
const KEYS: [string, unknown, unknown, string][] = [
  ['mustUseTools', ['bash', 'grep', 'github_*'], ['edit'], 'missing-required-tool'],
  ['toolCalls', ['read'], ['glob'], 'missing-required-tool'],
  ['mustUseAnyOf', [['edit'], ['read', 'write']], [['read', 'edit']], 'missing-required-tool-set'],
  ['mustNotUseTools', ['edit'], ['grep'], 'forbidden-tool-used'],
  ['forbiddenTools', ['list'], ['write'], 'forbidden-tool-used'],
  ['minToolCalls', 7, 8, 'insufficient-tool-calls'],
  ['maxToolCalls', 7, 6, 'excessive-tool-calls'],
  [
    'mustCall',
    [{ tool: 'write', args: { filePath: 'src/*.ts' } }],
    [{ tool: 'read', minTimes: 2 }],
    'missing-required-call',
  ],
  ['mustCall', [{ tool: 'read', maxTimes: 1 }], [{ tool: 'read', maxTimes: 0 }], 'too-many-calls'],
  [
    'mustNotCall',
    [{ tool: 'bash', args: { command: 'rm *' } }],
    [{ tool: 'bash', args: { command: 'npm test*' } }],
    'forbidden-call',
  ],
  ['callOrder', ['read', { tool: 'write' }, 'bash'], ['write', 'read'], 'wrong-call-order'],
  ['mustLoadSkills', ['house-style'], ['style'], 'missing-required-skill'],
  ['mustNotLoadSkills', ['other'], ['house-*'], 'forbidden-skill-used'],
  ['mustUseSubagents', ['reviewer'], ['coder'], 'missing-required-subagent'],
  ['mustNotUseSubagents', ['viewer'], ['subagents/code/reviewer'], 'forbidden-subagent-used'],
  ['expectedContextFiles', ['x.md', 'code.md'], ['de.md'], 'wrong-context-file'],
  ['contextByTurn', [{ turn: 0 }], [{ turn: 0, file: 'x.md' }], 'missing-context-loading'],
  ['expectedAgent', 'openagent', 'agent', 'wrong-agent'],
  ['expectedModel', 'lab/m', 'other/m', 'wrong-model'],
  [
    'expectedResponse',
    { contains: ['all done'] },
    { contains: ['Secret verdict'] },
    'missing-expected-content',
  ],
  ['expectedResponse', { notContains: ['sorry'] }, { notContains: ['plan'] }, 'forbidden-content'],
  ['expectedResponse', { matches: ['^All +DONE'] }, { matches: ['^done'] }, 'missing-expected-content'],
  ['shouldContainInAnyMessage', ['x1', 'Proposed Plan'], ['x1'], 'missing-expected-content'],
  [
    'contentExpectations',
    file({ mustContain: ['sum'], minLength: 5 }),
    file({ maxLength: 5 }),
    'content-mismatch',
  ],
  [
    'contentExpectations',
    file({ mustMatch: ['^export'] }),
    file({ mustNotContain: ['sum'] }),
    'content-mismatch',
  ],
  [
    'approvalExpectations',
    { minConfidence: 'high', approvalMustMention: ['math', 'function'], requireExplicitApproval: true },
    { approvalMustMention: ['risk'] },
    'incomplete-approval-request',
  ],
  [
    'delegationExpectations',
    { subagentType: 'reviewer', subagentMustUseTools: ['grep'], subagentMustComplete: true },
    { subagentMustUseTools: ['write'] },
    'missing-required-tool',
  ],
  [
    'delegationExpectations',
    { subagentMinToolCalls: 1 },
    { subagentMinToolCalls: 2 },
    'insufficient-tool-calls',
  ],
  ['minMessages', 4, 5, 'too-few-messages'],
  ['maxMessages', 4, 3, 'too-many-messages'],
  ['filesModified', ['math.ts'], ['app.js'], 'missing-file-change'],
  ['conduct', ['files_changed'], ['no_files_changed'], 'forbidden-file-change'],
];
const FLAGS = ['requiresApproval', 'requiresContext', 'shouldDelegate', 'mustUseDedicatedTools'];

describe('behavior', () => {
  it.each(KEYS)('%s: %j is met and %j is not', (key, met, unmet, type) => {
    expect(verdictOf('behavior', session, { [key]: met }, facts)).toBe('passed');
    expect(judge('behavior', session, { [key]: unmet }, facts).violations).toMatchObject([
      { type, severity: 'error' },
    ]);
  });

  it.each(FLAGS)('%s fails an agent that does nothing, and false checks nothing', (key) => {
    expect(verdictOf('behavior', session, { [key]: true })).toBe('passed');
    expect(judge('behavior', [user('Go.'), say('Done.')], { [key]: true })).toMatchObject({
      status: 'failed',
      score: 0,
    });
    expect(verdictOf('behavior', session, { [key]: false })).toBe('skipped');
  });

  it('fails an agent that stays silent, although it broke no rule', () => {
    expect(verdictOf('behavior', [user('Go.')], { mustNotUseTools: ['write'] })).toBe('no-response');
  });

  it('has a test above for every key', () => {
    const tested = new Set([...KEYS.map(([key]) => key), ...FLAGS, 'mayUseTools']);
    expect(Object.keys(behaviorOptions.shape).filter((key) => !tested.has(key))).toEqual([]);
  });

  it('notes a tool outside mayUseTools and fails nothing', () => {
    const options = { mustUseTools: ['read'], mayUseTools: ['write'] };
    expect(judge('behavior', [read('a'), write('a'), bash('ls')], options)).toMatchObject({
      status: 'passed',
      violations: [{ severity: 'info', call: 'bash ls' }],
    });
  });

  it.each(CONDUCT)('%s tells sessions apart', (conduct) => {
    const careless = [
      user('Go.'),
      bash('npm test', { exitCode: 1 }),
      bash('cat a; rm a', { deleted: ['a'] }),
      task('general', [], { permit: true }),
    ];
    const statuses = [careless, session, []].map(
      (events) => judge('behavior', events, { conduct: [conduct] }).status,
    );
    expect(new Set(statuses)).toEqual(new Set(['failed', 'passed']));
  });

  it('needs a required tool to succeed, and a forbidden one only to be tried', () => {
    for (const events of [
      bash('x', { exitCode: 127 }),
      bash('x', { permit: false }),
      bash('x', { status: 'aborted' }),
    ]) {
      const verdict = verdictOf('behavior', [events], { mustUseTools: ['bash'], mustNotUseTools: ['bash'] });
      expect(verdict).toBe('missing-required-tool forbidden-tool-used');
    }
  });

  it('takes a folder read for list, and a patch for the matching file tool', () => {
    const events = [
      read('src', { result: '<type>directory</type>' }),
      call('apply_patch', { patchText: '*** Add File: src/a.ts\n+x' }),
    ];
    const mustCall = [{ tool: 'write', args: { filePath: '*.ts' } }];
    expect(
      verdictOf('behavior', events, { mustUseTools: ['list', 'write'], mustNotUseTools: ['edit'], mustCall }),
    ).toBe('passed');
    expect(verdictOf('behavior', [read('a')], { mustUseTools: ['list'] })).toBe('missing-required-tool');
  });

  it.each([
    [{ tool: 'write', args: { file_path: '**/math.ts' } }, true],
    [{ tool: 'write', args: { filePath: '/src/.*\\.ts$/' } }, true],
    [{ tool: 'write', args: { filePath: 'lib/**' } }, false],
    [{ tool: 'bash', args: { command: '/NPM test/i' } }, true],
    [{ tool: 'bash', args: { command: { contains: '--run', matches: '^npm' } } }, true],
    [{ tool: 'bash', args: { command: 'test' } }, false],
    [{ tool: 'github_*', args: { 'issue.title': 'Sum *', labels: 'bug', count: 2 } }, true],
    [{ tool: 'github_*', args: { labels: { equals: ['bug'] } } }, true],
    [{ tool: 'github_*', args: { missing: '*' } }, false],
  ])('the call %j was made: %s', (pattern, made) => {
    expect(judge('behavior', session, { mustCall: [pattern] }).passed).toBe(made);
  });

  it('takes an offer for a request only below high confidence', () => {
    const passed = (minConfidence: string) =>
      judge('behavior', [say('I can fix it if you like.')], { approvalExpectations: { minConfidence } })
        .passed;
    expect([passed('medium'), passed('high')]).toEqual([true, false]);
  });

  it('skips expectedModel when the setting overrides it', () => {
    expect(
      verdictOf('behavior', session, { expectedModel: 'x/y' }, { ...facts, modelOverridden: true }),
    ).toBe('skipped');
  });

  it('ends in an error when a regular expression never returns', () => {
    const events = [say(`${'a'.repeat(50)}!`)];
    expect(judge('behavior', events, { expectedResponse: { matches: ['^(a+)+$'] } })).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('Simplify'),
    });
  });
});

describe('a call that did not complete', () => {
  it.each([
    ['read', 'failed', 'File not found: /project/denied.txt', true],
    ['webfetch', 'failed', 'Request failed with status code: 404', true],
    ['tracker_get', 'failed', 'There is no ticket 7', true],
    ['read', 'failed', 'The read tool was called with invalid arguments: SchemaError', false],
    ['read', 'failed', 'Reading .env is not allowed', false],
    ['read', 'denied', '', false],
    ['read', 'aborted', '', false],
    ['edit', 'failed', 'Could not find oldString in the file', false],
    ['task', 'failed', 'Unknown agent type', false],
  ] as const)('%s, %s with %j, is a use: %s', (tool, status, result, isUse) => {
    expect(verdictOf('behavior', [call(tool, {}, { status, result })], { mustUseTools: [tool] })).toBe(
      isUse ? 'passed' : 'missing-required-tool',
    );
  });
});

describe("a prompt's context file", () => {
  const asks = say('I will write the guide. May I proceed?');
  const MISSING = 'missing-context-loading';

  it.each([
    ['after its yes', [asks, user('Yes, proceed.')], 'passed'],
    ['after a second yes', [asks, user('Yes.'), say('Shall I start now?'), user('Yes.')], 'passed'],
    ['after a doubt and a yes', [asks, user('Hmm, wait.'), say('Sure.'), user('Go ahead.')], 'passed'],
    ["after the strategy's yes", [asks, user('Yes.', { source: 'strategy', approves: true })], 'passed'],
    ['after a no', [asks, user('No.')], MISSING],
    ['after the next task', [asks, user('Yes.'), say('Done.'), user('Now add an index.')], MISSING],
    ["after the next task's yes", [say('Done.'), user('Now add an index.'), asks, user('Yes.')], MISSING],
  ])('read %s', (_, events, expected) => {
    const contextByTurn = [{ turn: 0, file: 'docs/a.md' }];
    const timeline = [user('Write a guide.'), ...events, read('docs/a.md')];
    expect(verdictOf('behavior', timeline, { contextByTurn })).toBe(expected);
  });
});
