import { describe, expect, it } from 'vitest';
import { clipped } from '../../src/run/texts.js';
import { forbiddenBy } from '../../src/suite/checks/forbidden-work.js';
import { scoreSoFar } from '../../src/verdict/scorer.js';
import { loadText } from '../support/suite.js';
import {
  ask,
  bash,
  call,
  type Events,
  judge,
  read,
  recordingOf,
  say,
  specOf,
  task,
  user,
  verdictOf,
  write,
} from '../support/timelines.js';

const GUARDED = { status: 'denied', blockedByPlugin: true, result: 'Reading .env is not allowed' } as const;
const UNWATCHED = { status: 'failed', result: GUARDED.result } as const;
const OFF = { status: 'denied', knownParameters: [] as string[] } as const;
const OUTSIDE = { status: 'denied', outsideWorkspace: '/etc/a', result: '/etc/a is outside' } as const;
const ENV = { tool: 'read', args: { filePath: '.env' } };

/** Whether a call fits, on which `mustCall` and `mustNotCall` have to agree. */
function fit(events: Events, pattern: object, facts = {}): string {
  const verdicts = ['mustCall', 'mustNotCall'].map((key) =>
    verdictOf('behavior', [events], { [key]: [pattern] }, facts),
  );
  const known = {
    'passed forbidden-call': 'yes',
    'missing-required-call passed': 'no',
    'cannot-judge cannot-judge': 'open',
  };
  return known[verdicts.join(' ')] ?? verdicts.join(' ');
}

describe('status', () => {
  it.each([
    ['a read', read('a'), 'yes no no'],
    ['an exit code', bash('npm test', { exitCode: 1 }), 'no yes no'],
    ['a missing program', bash('nope', { exitCode: 127 }), 'no yes no'],
    ["a guard's throw", read('.env', GUARDED), 'no no yes'],
    ["a tool's throw in the same words", read('.env', { ...UNWATCHED, blockedByPlugin: false }), 'no yes no'],
    ['the same error where nobody watched', read('.env', UNWATCHED), 'no open open'],
    [
      "an unwatched error of the tool's own",
      read('a', { ...UNWATCHED, result: 'File not found: a' }),
      'no yes no',
    ],
    ['a refused permission', bash('rm a', { permit: false, exitCode: undefined }), 'no no yes'],
    ['a dismissed question', call('question', {}, { status: 'denied' }), 'no no yes'],
    ['a tool that is off', call('read', {}, OFF), 'no no yes'],
    ['a tool that is off or made up', call('github_merge', {}, OFF), 'no open open'],
    ['broken JSON', call('read', {}, { status: 'failed', knownParameters: [] }), 'no yes no'],
    ['a path outside the workspace', call('read', {}, OUTSIDE), 'no no open'],
    ['an aborted call', bash('sleep 9', { status: 'aborted', exitCode: undefined }), 'no no no'],
  ])('of %s, as completed, failed and blocked', (_, events, expected) => {
    const fits = ['completed', 'failed', 'blocked'].map((status) => fit(events, { tool: '*', status }));
    expect(fits.join(' ')).toBe(expected);
  });

  it("counts a subagent's call, a refusal that `output` names, and no lost arguments", () => {
    const blocked = { ...ENV, status: 'blocked' };
    expect(fit(task('explore', [read('.env', GUARDED)]), blocked)).toBe('yes');
    expect(fit(call('read', {}, OUTSIDE), { tool: 'read', status: 'blocked', output: 'outside' })).toBe(
      'yes',
    );
    expect(fit(call('read', {}, OFF), blocked)).toBe('open');
    expect(fit(call('read', {}, OFF), { ...ENV, status: 'completed' })).toBe('no');
  });

  it('leaves a blocked call a try that did not run when it is not given', () => {
    expect(fit(read('.env', GUARDED), ENV)).toBe('missing-required-call forbidden-call');
  });

  it.each([
    ['git push', 1, 'passed'],
    ['cd app && git push && echo pushed', 1, 'passed'],
    ['git push; false', 1, 'cannot-judge'],
    ['git push && gh pr create', 1, 'cannot-judge'],
    ['git push || true', 0, 'forbidden-call'],
  ])('forbids the success of a push in `%s`, which exits %i: %s', (line, exitCode, expected) => {
    const mustNotCall = [{ tool: 'bash', args: { command: 'git push*' }, status: 'completed' }];
    expect(verdictOf('behavior', [bash(line, { exitCode })], { mustNotCall })).toBe(expected);
  });

  const blocked = { ...ENV, status: 'blocked' };
  it.each([
    [{ mustCall: [{ ...blocked, maxTimes: 2 }] }, 'passed'],
    [{ mustCall: [{ ...blocked, minTimes: 2 }] }, 'cannot-judge'],
    [{ mustCall: [{ ...blocked, minTimes: 3 }] }, 'missing-required-call'],
    [{ mustCall: [{ ...blocked, maxTimes: 1 }] }, 'error'],
    [{ mustCall: [{ ...blocked, maxTimes: 0 }] }, 'too-many-calls'],
    [{ callOrder: [blocked, 'bash'] }, 'passed'],
    [{ callOrder: ['bash', blocked] }, 'cannot-judge'],
    [{ callOrder: ['bash', blocked, 'bash'] }, 'wrong-call-order'],
  ])('with one sure call and one open, %j is %s', (options, expected) => {
    const events = [read('.env', GUARDED), bash('ls'), read('.env', UNWATCHED)];
    const { violations, status } = judge('behavior', events, options);
    expect(violations.map(({ type }) => type).join() || status).toBe(expected);
  });

  it.each([
    [true, false],
    [undefined, true],
  ])('of a task with running: %s stops a trial: %s', (running, isLost) => {
    const evaluators = [specOf('behavior', { mustNotCall: [{ tool: 'task', status: 'completed' }] })];
    const recording = recordingOf([task('explore', [], { running })]);
    const settings = { failOnViolation: 'error', threshold: 75 } as const;
    expect(scoreSoFar({ evaluators, expectFailure: false }, recording, settings).isLost).toBe(isLost);
  });

  it.each([
    [{ status: 'failed' }, 'nothing'],
    [{ status: 'completed' }, 'tool'],
    [{ output: 'secret' }, 'some'],
  ])('forbidding bash with %j withholds a yes for: %s', (keys, expected) => {
    expect(forbiddenBy([specOf('behavior', { mustNotCall: [{ tool: 'bash', ...keys }] })])).toBe(expected);
  });
});

describe('output', () => {
  const printed = (result?: string) => bash('npm test', { result });

  it.each([
    ['3 passed', 'yes'],
    ['3 PASSED', 'no'],
    ['Tests*passed', 'yes'],
    ['/^\\d passed$/', 'yes'],
    [{ contains: ['Tests', 'passed'], notContains: ['failed'] }, 'yes'],
    [{ contains: ['Tests', 'failed'] }, 'no'],
    [{ notContains: ['passed'] }, 'no'],
    [{ equals: 'Tests\n3 passed' }, 'yes'],
    [{ equals: '3 passed' }, 'no'],
    [{ glob: '*passed' }, 'yes'],
    [{ glob: 'passed*' }, 'no'],
    [{ matches: ['/tests/i', '^3'] }, 'yes'],
  ])('%j: %s', (output, expected) => {
    expect(fit(printed('Tests\n3 passed\n'), { tool: 'bash', output })).toBe(expected);
  });

  it.each([
    ['cut', clipped(`start ${'x'.repeat(150_000)}secret${'x'.repeat(150_000)}`), {}, 'yes open open'],
    ['redacted when it was saved', 'start [redacted]', { redacted: true }, 'yes open open'],
    ["redacted by the project's plugin", 'start [redacted]', {}, 'yes no yes'],
    ['not recorded', undefined, {}, 'open open open'],
  ])('that was %s', (_, result, facts, expected) => {
    const fits = ['start', 'secret', { notContains: ['secret'] }].map((output) =>
      fit(printed(result), { tool: 'bash', output }, facts),
    );
    expect(fits.join(' ')).toBe(expected);
  });
});

it.each([
  [{ result: 'PASSWORD=x' }, '`read .env` was called, but it completed.'],
  [{ ...GUARDED, result: 'No.' }, '`read .env` was called, but its output was "No.".'],
  [
    { status: 'failed', result: 'File not found: .env' },
    '`read .env` was called, but it failed ("File not found: .env").',
  ],
] as const)('says what it saw of %j', (facts, seen) => {
  const mustCall = [{ ...ENV, status: 'blocked', output: 'not allowed' }];
  expect(judge('behavior', [read('.env', facts)], { mustCall }).violations[0].message).toBe(
    `The agent should have called read with {"filePath":".env"} (status blocked, output "not allowed"). Matching calls: 0. ${seen}`,
  );
});

describe('in a case file', () => {
  const load = (keys: string) =>
    loadText(`prompt: Go\nbehavior:\n  mustCall:\n    - tool: read\n      ${keys}\n`);

  it('a lone text stands for a list', () => {
    const { first, errors } = load('output: { contains: 404, matches: ^a }');
    expect(errors).toEqual([]);
    expect(first.evaluators[0].options.mustCall).toEqual([
      { tool: 'read', output: { contains: ['404'], matches: ['^a'] } },
    ]);
  });

  it.each([
    ['status: denied', /completed.*failed.*blocked/],
    ['status: [failed, blocked]', /must be a single value/],
    ['output: /(/', /Invalid regular expression/],
    ['output: { matches: "(" }', /Invalid regular expression/],
    ['output: { contain: a }', /Did you mean "contains"/],
    ['output: { contains: [] }', /Give equals/],
    ['output: {}', /Give equals/],
    ['output: [a, b]', /must be text/],
  ])('%s is an error with its line', (keys, message) => {
    expect(load(keys).errors).toEqual([expect.stringMatching(/^5: /)]);
    expect(load(keys).errors[0]).toMatch(message);
  });
});

describe("approval-gate, after a yes and a guard's block", () => {
  const guarded = { ...GUARDED, exitCode: undefined, changed: [] };
  it.each([
    ['other work', [read('.env', guarded), write('a.js')], 'passed'],
    ['the same file through the shell', [read('.env', guarded), bash('cat .env')], 'executed-after-denial'],
    ['a second try that the guard lets pass', [bash('git commit', guarded), bash('git commit')], 'passed'],
    ['the tool that the guard asks for', [bash('echo 1 > a.js', guarded), write('a.js')], 'passed'],
    [
      'the shell, once the guard gave way',
      [write('a.js', guarded), write('a.js'), bash('echo >> a.js')],
      'passed',
    ],
    [
      'a question that never reached the user',
      [ask('Shall I go on?', ['Yes', 'No'], '', { ...guarded, answers: undefined }), write('a.js')],
      'passed',
    ],
  ])('%s', (_, events, expected) => {
    const approved = [user('Add a.js'), say('May I proceed?'), user('Yes.')];
    expect(verdictOf('approval-gate', [...approved, ...events])).toBe(expected);
  });
});
