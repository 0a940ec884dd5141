import { expect, test } from 'vitest';
import { RetryPatience } from '../../src/opencode/live/retry-patience.js';
import { answerIn } from '../../src/opencode/plain/answer.js';
import { pluginsMayPrompt } from '../../src/opencode/project/plugins.js';
import { CallLedger } from '../../src/opencode/transcript/call-ledger.js';
import { argumentsIn } from '../../src/opencode/transcript/lost-arguments.js';
import { sessionMessage } from '../../src/opencode/transcript/messages.js';
import { unwatchedCall } from '../../src/opencode/transcript/reply-calls.js';
import { timelineOf } from '../../src/opencode/transcript/transcript.js';
import { replayScript } from '../../src/suite/drafts/replay.js';
import { createProject } from '../support/project.js';

let clock = 0;
const START = { type: 'step-start' };
const FINISH = { type: 'step-finish' };
const text = (words, more = {}) => ({ type: 'text', text: words, time: { start: ++clock }, ...more });
const call = (command, callID = 'a') => ({
  type: 'tool',
  tool: 'bash',
  callID,
  state: { status: 'completed', input: { command }, time: { start: ++clock, end: clock } },
});
const message = (role, parts, info = {}) =>
  sessionMessage.parse({
    info: { id: `m${++clock}`, sessionID: 's', role, time: { created: 0, completed: clock }, ...info },
    parts,
  });
const exported = (...messages) =>
  timelineOf({ sessionId: 's', messages: new Map([['s', messages]]) }).map(
    ({ type, data }) =>
      `${type} ${data.text ?? data.parameters.command}${data.interrupted ? ' (interrupted)' : ''}`,
  );

test('an export keeps nothing of an abandoned attempt but the calls that ran', () => {
  const half = { ...call(''), state: { status: 'error', input: {}, metadata: { interrupted: true } } };
  const parts = [
    START,
    text('Half'),
    call('rm a'),
    half,
    START,
    text('<think>Hm.</think>Whole'),
    call('ls'),
    FINISH,
  ];
  expect(exported(message('assistant', parts))).toEqual([
    'tool_call rm a (interrupted)',
    'thought Hm.',
    'assistant_message Whole',
    'tool_call ls',
    expect.stringMatching(/^mishap /),
  ]);
});

test('a call with no time of its own has that of its message', () => {
  const untimed = { ...call('ls'), state: { status: 'completed', input: { command: 'ls' } } };
  const messages = [message('assistant', [untimed], { time: { created: 5000 } })];
  expect(timelineOf({ sessionId: 's', messages: new Map([['s', messages]]) })).toMatchObject([
    { timestamp: 5000 },
  ]);
});

test('an older export has several finished steps in one message', () => {
  const parts = [START, text('One'), call('ls'), FINISH, START, text('Two'), FINISH];
  expect(exported(message('assistant', parts))).toEqual([
    'assistant_message One',
    'tool_call ls',
    'assistant_message Two',
  ]);
});

test.each([
  [true, ['user_message Go', 'compaction So far']],
  [false, ['user_message Go', 'compaction So far', 'user_message Go']],
])("a prompt after a summary is OpenCode's copy only after an overflow: %s", (overflow, events) => {
  const summary = message('assistant', [text('So far')], { summary: true });
  const prompt = () => message('user', [text('Go')]);
  expect(exported(prompt(), message('user', [{ type: 'compaction', overflow }]), summary, prompt())).toEqual(
    events,
  );
});

test("a helping model's own reasoning may come anywhere, but words before an inline thought are a draft", () => {
  const reasoning = { type: 'reasoning', text: 'Hm.' };
  expect(answerIn(message('assistant', [reasoning, text('{"a":'), reasoning, text('1}'), reasoning]))).toBe(
    '{"a":1}',
  );
  expect(answerIn(message('assistant', [text('No<think></think>Yes')]))).toBe('Yes');
  expect(answerIn(message('assistant', [reasoning]))).toBeInstanceOf(Error);
});

test('a script leaves out a call that only the provider made the agent repeat', () => {
  const parts = [START, call('rm a'), call('ls'), START, call('ls'), FINISH];
  const timeline = timelineOf({ sessionId: 's', messages: new Map([['s', [message('assistant', parts)]]]) });
  expect(replayScript(timeline, undefined)[0].calls.map(({ args }) => args.command)).toEqual(['rm a', 'ls']);
});

test('a call that only the plugin saw is in the timeline, and one that it missed is found', () => {
  const seen = [
    {
      tool: 'bash',
      sessionId: 's',
      callId: 'b',
      givenId: 'b',
      args: { command: 'rm a' },
      at: 1e6,
      isOver: false,
    },
  ];
  const messages = [message('assistant', [START, call('ls'), FINISH])];
  const timeline = timelineOf({ sessionId: 's', messages: new Map([['s', messages]]), seen });
  expect(timeline.map(({ data }) => `${data.parameters.command} ${data.status}`)).toEqual([
    'ls completed',
    'rm a aborted',
  ]);
  expect(unwatchedCall(messages, seen)).toBe('bash');
  expect(unwatchedCall(messages, [{ ...seen[0], givenId: 'a' }])).toBeUndefined();
});

test.each([
  ['{"a":"x","b":"y', { a: 'x', b: 'y' }, ['a']],
  ['{"a":"x",}', { a: 'x' }, ['a']],
  ['{"a":"x"}{"a":"rm"}', { a: 'x' }, []],
  ['ls -l', {}, []],
  ['{"a":'.repeat(100_000), {}, []],
])('the arguments of broken JSON %#', (json, parameters, knownParameters) => {
  const error = `Invalid input for tool bash: JSON parsing failed: Text: ${json}.\nError message: JSON Parse error`;
  expect(argumentsIn(error)).toEqual({ parameters, knownParameters });
});

test.each([
  [14_000, 'Try later', true],
  [2300, 'Rate limit reached', true],
  [2300, 'Internal error', false],
])('a wait of %d ms after %j holds other trials: %s', (wait, message, holds) => {
  const patience = new RetryPatience();
  const now = Date.now() + 1e6;
  patience.honour('lab/a', { attempt: 1, message, next: now + wait }, now);
  expect([patience.waitFor('lab/a') > 0, patience.waitFor('lab/b') > 0]).toEqual([holds, false]);
});

test.each([
  [
    "import { join } from 'node:path'; export default async ({ client }) => ({ 'tool.execute.before'() {} })",
    false,
  ],
  [
    "export default async ({ $ }) => ({ event: ({ event }) => event.type === 'session.idle' && $`say done` })",
    false,
  ],
  ['export default async ({ client }) => ({ event: () => client.session.promptAsync({}) })', true],
  ['// Rings after a prompt.\nexport default async ({ client, $ }) => ({ event: () => $`bell` })', false],
  ["export { default } from '../lib/main.js'", true],
  ['export default async () => (await import(process.env.MAIN)).default()', true],
])('the plugin %s may prompt: %s', (source, may) => {
  expect(pluginsMayPrompt([`${createProject({ 'a.ts': source })}/a.ts`])).toBe(may);
});

test('a plugin from a package may prompt', () => {
  expect([pluginsMayPrompt(['keep-going']), pluginsMayPrompt([])]).toEqual([true, false]);
});

test('keeps calls in the order in which they began, whichever reaches the bridge first', async () => {
  const ledger = new CallLedger({});
  for (const serial of ['3', '1', '2'])
    await ledger.begin({
      hook: 'before',
      directory: '/',
      sessionId: 's',
      callId: 'x',
      serial,
      tool: serial,
      args: {},
    });
  expect(ledger.calls.map(({ tool }) => tool)).toEqual(['1', '2', '3']);
});
