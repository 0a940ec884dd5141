import { describe, expect, it } from 'vitest';
import { namedParts } from '../../src/run/named-parts.js';
import { forbiddenBy } from '../../src/suite/checks/forbidden-work.js';
import { Session } from '../../src/timeline/session.js';
import { firstDivergence } from '../../src/verdict/divergence.js';
import { loadText } from '../support/suite.js';
import { bash, call, read, recordingOf, specOf, task, user, verdictOf, write } from '../support/timelines.js';

const behaves = (events, options) => verdictOf('behavior', [user('Go on.'), ...events], options);
const caseWith = (keys) =>
  loadText(JSON.stringify({ prompt: 'Go on.', evaluators: ['tool-usage'], ...keys }));

describe("OpenCode 2's names", () => {
  const base = { result: 'Base directory for this skill: /project/.opencode/skills/pdf-tools\nMore' };
  it.each([
    [{ tool: 'shell', args: { command: 'rm *' } }, bash('rm a')],
    [{ tool: 'subagent', args: { agent: 'explore' } }, task('explore', [])],
    [{ tool: 'read', args: { path: '.env' } }, read('.env')],
    [{ tool: '*', args: { path: '*.js' } }, write('a.js')],
    [{ tool: 'patch', args: { path: 'a.js' } }, call('apply_patch', { patchText: '*** Add File: a.js' })],
    [{ tool: 'skill', args: { id: 'pdf' } }, call('skill', { name: 'pdf' })],
    [{ tool: 'skill', args: { id: 'pdf-tools' } }, call('skill', { name: 'pdf' }, base)],
    [{ tool: 'demo.ping' }, call('demo_ping')],
    [{ tool: 'demo.*' }, call('demo_ping')],
    [{ tool: 'subagent', args: { agent: 'a' } }, call('subagent', { agent: 'a' })],
    [{ tool: 'execute', args: { sql: 'drop*' } }, call('execute', { sql: 'drop table a' })],
  ])('match in %j', (pattern, events) => {
    expect(behaves([events], { mustCall: [pattern] })).toBe('passed');
    expect(behaves([events], { mustNotCall: [pattern] })).toBe('forbidden-call');
    expect(behaves([call('glob', { path: 'src' })], { mustNotCall: [pattern] })).toBe('passed');
  });

  it('count in rules, strategies and dialects', () => {
    expect(verdictOf('approval-gate', [user('Hi'), task('a', [])], { tools: ['subagent'] })).toBe(
      'missing-approval',
    );
    expect(forbiddenBy([specOf('behavior', { mustNotUseTools: ['subagent'] })])).toBe('tool');
    const { first, warnings } = caseWith({
      approvalStrategy: { type: 'smart', deniedTools: ['shell', 'subagent', 'demo.ping'] },
      assertions: [{ type: 'tool_not_called', tool: 'shell', args_contain: 'rm' }],
    });
    expect(first.strategy.deniedTools).toEqual(expect.arrayContaining(['bash', 'task', 'demo_ping']));
    const { options } = first.evaluators.find(({ type }) => type === 'behavior');
    expect([warnings, behaves([bash('rm a')], options)]).toEqual([[], 'forbidden-call']);
  });

  it("become ours in a script, unless the call is of a project's own tool", () => {
    const own = ['subagent', 'execute', 'functions.bash'].map((tool) => ({ tool, args: { agent: 'a' } }));
    const calls = [
      { tool: 'shell', args: { command: 'ls' } },
      { tool: 'read', args: { path: 'a' } },
      { tool: 'skill', args: { id: 'pdf' } },
      { tool: 'demo.ping' },
      { tool: 'subagent', args: { agent: 'a' }, script: ['Hi'] },
    ];
    expect(caseWith({ script: [{ calls: [...calls, ...own] }] }).first.script[0].calls).toEqual([
      { tool: 'bash', args: { command: 'ls' } },
      { tool: 'read', args: { filePath: 'a' } },
      { tool: 'skill', args: { name: 'pdf' } },
      { tool: 'demo_ping', args: {} },
      { tool: 'task', args: { subagent_type: 'a' }, script: [{ say: 'Hi', calls: [] }] },
      ...own,
    ]);
  });

  it.each(['pdf', 'pdf-tools'])('find a skill as %s', (name) => {
    const loaded = [call('skill', { name: 'pdf', id: 'pdf-tools' })];
    expect(behaves(loaded, { mustLoadSkills: [name] })).toBe('passed');
    expect(behaves(loaded, { mustNotLoadSkills: [name] })).toBe('forbidden-skill-used');
    const { first } = caseWith({ behavior: { mustNotLoadSkills: [name] } });
    const known = {
      agents: [],
      commands: [],
      inventory: { agents: [] },
      skills: [{ name: 'pdf', id: 'pdf-tools' }],
    };
    expect(namedParts(first, undefined, known).problems).toEqual([]);
  });
});

describe('a wrapper', () => {
  const wrapper = (facts = {}) => call('execute', { code: 'x' }, { wrapper: true, messageId: 'm', ...facts });
  const ping = call('demo_ping', {}, { messageId: 'm' });

  it('counts only where a check names it', () => {
    const events = [wrapper(), ping];
    const limits = { maxToolCalls: 1, mayUseTools: ['demo_ping'], mustCall: [{ tool: '*', maxTimes: 1 }] };
    expect(behaves(events, limits)).toBe('passed');
    expect(behaves(events, { callOrder: ['execute', 'demo.ping'] })).toBe('passed');
    expect(behaves(events, { mustNotUseTools: ['execute'] })).toBe('forbidden-tool-used');
    for (const tools of [['*'], ['execute']])
      expect(verdictOf('approval-gate', [user('Hi'), ...events], { tools })).toBe('missing-approval');
  });

  it('leaves a change to the call that its code made', () => {
    const { steps } = new Session(recordingOf([wrapper({ changed: ['a.js'] }), ping]));
    expect(steps).toMatchObject([{ tool: 'demo_ping', changed: ['a.js'] }]);
  });

  it('is no divergence from a baseline', () => {
    const before = recordingOf([ping, bash('ls')]);
    expect(firstDivergence(before, recordingOf([wrapper(), ping, bash('ls')]))).toBeUndefined();
    expect(firstDivergence(before, recordingOf([wrapper(), ping, bash('pwd')]))).toMatchObject({ index: 2 });
  });
});

it('does not take a background command that never ended for one that passed', () => {
  const unended = call('bash', { command: 'npm test', background: true });
  const events = [user('Test it.'), bash('npm test', { exitCode: 1 }), unended, write('a.js')];
  expect(verdictOf('stop-on-failure', events)).toBe('auto-fix-without-approval');
  expect(behaves([unended], { mustCall: [{ tool: 'bash', status: 'completed' }] })).toBe('cannot-judge');
});

it("reads OpenCode 2's words in results", () => {
  expect(
    behaves([read('src', { result: 'Read directory src, entries 1-1\na.js' })], { mustUseTools: ['list'] }),
  ).toBe('passed');
  const failed = (tool, result) => [call(tool, {}, { status: 'failed', result })];
  expect(behaves(failed('ls', 'No tool named "ls" is currently available.'), { mustUseTools: ['ls'] })).toBe(
    'missing-required-tool',
  );
  const twice = failed('edit', 'Found 2 matches for oldString, but expected exactly one.');
  expect(behaves(twice, { mustCall: [{ tool: 'edit', status: 'failed' }] })).toBe('passed');
});
