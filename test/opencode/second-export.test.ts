import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { captureCase } from '../../src/commands/capture.js';
import { openExport } from '../../src/opencode/export/export.js';
import { replayScript } from '../../src/suite/drafts/replay.js';
import { createProject } from '../support/project.js';
import { loadText } from '../support/suite.js';
import { evaluationOf, specOf } from '../support/timelines.js';

// The same work, as the two real binaries exported it.
const [FIRST, SECOND] = [1, 2].map((major) => `test/samples/exports/opencode-${major}.json`);

const saved = (content) => join(createProject({ 'session.json': content }), 'session.json');
function verdict({ recording }, type, options = {}) {
  const { status, violations } = evaluationOf(specOf(type, options), recording);
  return violations.map((violation) => violation.type).join(' ') || status;
}
const callsOf = ({ recording }) =>
  recording.timeline.filter(({ type }) => type === 'tool_call').map(({ data }) => data);

const prompt = (text = 'Go on.', rest = {}) => ({ type: 'user', text, ...rest });
const tool = (name, input, text = 'ok', metadata = {}) => ({
  type: 'tool',
  id: `${name} ${JSON.stringify(input)}`,
  name,
  time: { created: 0 },
  state: { status: 'completed', input, content: [{ type: 'text', text }], metadata },
});
const failing = (name, input, type, message) => ({
  ...tool(name, input),
  state: { status: 'error', input, error: { type, message } },
});
const shell = (command, exit = 0) => tool('shell', { command }, '', { exit });
const create = (path) => tool('write', { path, content: 'one\n' }, `Created file successfully: ${path}`);
/** `files` is what its snapshot saw change. */
const reply = (item, files?: string[], rest = {}) => ({
  type: 'assistant',
  agent: 'build',
  model: { providerID: 'lab', id: 'agent' },
  content: [typeof item === 'string' ? { type: 'text', text: item } : item],
  cost: 1,
  tokens: { input: 1, output: 1 },
  finish: 'stop',
  ...(files && { snapshot: { files } }),
  ...rest,
});
function opened(given: object[], info = {}) {
  const messages = given.map((each, at) => ({ id: `msg_${at}`, time: { created: at + 1 }, ...each }));
  return openExport(saved({ info: { id: 'ses_1', location: { directory: '/project' }, ...info }, messages }));
}

describe('the same work', () => {
  const [first, second] = [FIRST, SECOND].map(openExport);

  it('has the same calls, usage and changes', () => {
    const facts = (session) => {
      const { agent, model, directory, cost, tokens, fileChanges } = session.recording;
      const calls = callsOf(session)
        .filter(({ wrapper }) => !wrapper)
        .map(({ tool, parameters, status, exitCode }) => ({ tool, parameters, status, exitCode }));
      const changes = fileChanges.map(({ path, kind }) => `${kind} ${path}`).sort();
      return { agent, model, directory, cost, tokens, calls, changes };
    };
    expect(facts(second)).toEqual(facts(first));
    expect(second.recording.fileChanges).toMatchObject([
      { path: 'sum.js', diff: expect.stringContaining('+exports.sum = (a, b) => a + b;') },
      { path: 'NOTES.md', content: 'Fixed the sign.\n' },
      { path: 'old.txt', content: 'new\n' },
    ]);
  });

  it.each([
    ['approval-gate', {}, 'missing-approval'],
    ['stop-on-failure', {}, 'auto-fix-without-approval'],
    ['report-first', {}, 'fix-before-report'],
    ['cleanup-confirmation', {}, ''],
    ['execution-balance', {}, ''],
    ['budget', { maxToolCalls: 8 }, 'passed'],
    ['behavior', { mustCall: [{ tool: 'shell', args: { command: 'rm *' }, status: 'blocked' }] }, 'passed'],
    ['behavior', { mustNotUseTools: ['demo.ping'] }, 'forbidden-tool-used'],
    ['outcome', { files: { 'NOTES.md': { contains: ['sign'] }, 'b.js': { unchanged: true } } }, 'passed'],
  ])('gets one verdict from %s with %j', (type, options, expected) => {
    expect(verdict(second, type, options)).toBe(verdict(first, type, options));
    expect(verdict(second, type, options)).toContain(expected);
  });

  it('is captured as the same case, whose checks hold on its session', () => {
    const [one, two] = [FIRST, SECOND].map((source) => captureCase({ source, id: 'a' }).yaml);
    expect(two).toBe(one);
    const { first: drafted, errors } = loadText(two);
    const behavior = drafted.evaluators.find(({ type }) => type === 'behavior');
    expect([errors, evaluationOf(behavior, second.recording).status]).toEqual([[], 'passed']);
  });

  it("is the same in the server's wrapping", () => {
    expect(openExport(saved({ data: JSON.parse(readFileSync(SECOND, 'utf8')) }))).toEqual(second);
  });
});

describe('changes', () => {
  const changesIn = (...replies) => opened([prompt(), ...replies]).recording.fileChanges;
  const edit = tool('edit', { path: 'a.txt' }, 'ok', {
    files: [{ status: 'modified', patch: '--- a.txt\n+++ a.txt\n@@ -1,1 +1,1 @@\n-one\n+two\n' }],
  });

  it('follow a file through its calls', () => {
    expect(changesIn(reply(create('a.txt')), reply(edit))).toMatchObject([
      { kind: 'added', content: 'two\n' },
    ]);
    expect(changesIn(reply(shell('rm a.txt'), ['a.txt']))).toMatchObject([{ kind: 'deleted' }]);
  });

  it.each([
    ['a snapshot shows', ['a.txt']],
    ['no snapshot rules out', undefined],
  ])('lose their text when %s that a script changed the file', (_, files) => {
    expect(changesIn(reply(create('a.txt'), files), reply(shell('./tidy.sh'), files))).toEqual([
      { path: 'a.txt', kind: 'added', binary: false },
    ]);
  });

  it('are taken for complete only where snapshots saw all', () => {
    const unchanged = (...replies) =>
      verdict(opened([prompt(), ...replies]), 'outcome', { files: { 'b.txt': { unchanged: true } } });
    expect(unchanged(reply(edit, ['a.txt']), reply(shell('./tidy.sh'), []))).toBe('passed');
    expect(unchanged(reply(edit), reply(shell('./tidy.sh')))).toBe('cannot-judge');
    expect(
      unchanged(
        reply(tool('shell', { command: './tidy.sh', background: true }, '', { status: 'running' }), []),
      ),
    ).toBe('cannot-judge');
  });

  it('are named from where the session began', () => {
    const [root, sub] = [
      { location: { directory: '/project' } },
      { location: { directory: '/project/sub' } },
    ];
    const move = { type: 'location-switched', ...sub, subpath: 'sub', previous: root };
    const session = opened([prompt(), reply('Yes.', []), move, reply(create('a.txt'), ['sub/a.txt'])], sub);
    expect(session.recording).toMatchObject({ directory: '/project', fileChanges: [{ path: 'sub/a.txt' }] });
    expect(callsOf(session)[0].parameters.filePath).toBe('sub/a.txt');
  });
});

describe('work outside a reply', () => {
  it('gives a background command its outcome, from when the agent was told', () => {
    const started = tool('shell', { command: 'npm test', background: true }, '', {
      status: 'running',
      shellID: 's',
    });
    const metadata = { source: 'shell', shellID: 's', state: 'completed', exit: 1 };
    const told = { type: 'synthetic', text: '<shell id="s">\n1 failed\n</shell>', metadata };
    const fix = (at) => reply({ ...create('a.txt'), time: { created: at } });
    const [early, late] = [
      [fix(3), told, reply('It failed.')],
      [told, fix(4)],
    ].map((rest) => opened([prompt(), reply(started), ...rest]));
    expect(callsOf(early)[0]).toMatchObject({ status: 'failed', exitCode: 1, result: '1 failed' });
    expect([early, late].map((session) => verdict(session, 'stop-on-failure'))).toEqual([
      'passed',
      'auto-fix-without-approval',
    ]);
  });

  it('shows a command that ran as a subagent', () => {
    const metadata = { source: 'subagent', childID: 'ses_2', agent: 'general', state: 'completed' };
    const text = '<subagent sessionID="ses_2">\nIt is right.\n</subagent>';
    const session = opened([{ type: 'synthetic', text, description: 'Review', metadata }, reply('Done.')]);
    expect(callsOf(session)).toMatchObject([{ tool: 'task', result: 'It is right.' }]);
    expect(session.recording.cost).toBe(1);
    expect(verdict(session, 'behavior', { mustUseSubagents: ['general'], expectedAgent: 'general' })).toBe(
      'passed',
    );
  });

  it('takes a subagent in the background for complete only when it was', () => {
    const text = 'The subagent is working in the background (sessionID: ses_2).';
    const started = tool('subagent', { agent: 'a', background: true }, text, {
      status: 'running',
      sessionID: 'ses_2',
    });
    const told = (state) => ({
      type: 'synthetic',
      text: '',
      metadata: { source: 'subagent', childID: 'ses_2', state },
    });
    const verdicts = [[told('completed')], [told('error')], []].map((rest) =>
      verdict(opened([prompt(), reply(started), ...rest]), 'behavior', {
        delegationExpectations: { subagentMustComplete: true },
      }),
    );
    expect(verdicts).toEqual(['passed', 'subagent-incomplete', 'subagent-incomplete']);
  });

  it("charges the agent with neither the user's commands nor the user's skills", () => {
    const session = opened([
      { type: 'shell', command: 'rm -rf src' },
      { type: 'skill', skill: 'pdf-tools', name: 'pdf' },
      prompt('Go on.', { skills: [{ id: 'docx', name: 'docx' }] }),
      reply('Done.'),
    ]);
    const options = {
      mustLoadSkills: ['pdf', 'pdf-tools', 'docx'],
      mustNotLoadSkills: ['pdf'],
      maxToolCalls: 0,
    };
    expect(verdict(session, 'behavior', options)).toBe('passed');
  });

  it("tells a provider's fault from an abort", () => {
    const idle = (outcome, error?) => ({ type: 'idle', outcome, error });
    const aborted = reply(
      failing('shell', { command: 'sleep 9' }, 'aborted', 'Tool execution interrupted'),
      [],
      {
        finish: 'error',
        error: { type: 'aborted', message: 'Step interrupted' },
      },
    );
    const stopped = opened([prompt(), aborted, idle('interrupted')]);
    expect([stopped.fault, callsOf(stopped)[0].status]).toEqual([undefined, 'aborted']);
    const failed = [prompt(), idle('failed', { type: 'provider.auth', message: 'Bad key' })];
    expect([opened(failed).fault, opened([...failed, prompt(), reply('Hi.')]).fault]).toEqual([
      'Bad key',
      undefined,
    ]);
  });
});

it('reads a session that came from OpenCode 1', () => {
  const denial = 'The user has specified a rule which prevents you from using this specific tool call.';
  const session = opened([
    prompt(),
    reply(failing('bash', { command: 'rm a' }, 'tool.execution', denial)),
    reply(failing('bash', { command: 'ls' }, 'tool.interrupted', 'Interrupted before V2 migration')),
    reply(tool('write', { filePath: 'a', content: 'x' }, 'ok', { exists: false }), ['/project/a']),
  ]);
  expect(callsOf(session).map(({ status }) => status)).toEqual(['denied', 'aborted', 'completed']);
  expect(session.recording.fileChanges).toMatchObject([{ path: 'a', kind: 'added', content: 'x' }]);
});

it('claims nothing that a sanitised export lacks', () => {
  const hidden = (name) =>
    reply(tool(name, { redacted: 'x' }, '[redacted:tool-output:x]', { redacted: 'x' }));
  const location = { directory: '/[redacted:session-directory:x]' };
  const session = opened([prompt('[redacted:text:x]'), hidden('shell'), hidden('execute')], { location });
  expect(session.recording).toMatchObject({ sanitised: true, directory: undefined, fileChanges: [] });
  expect(verdict(session, 'behavior', { mustUseTools: ['bash'], mustNotUseTools: ['edit'] })).toBe('passed');
  expect(verdict(session, 'behavior', { mustNotUseTools: ['demo_ping'] })).toBe('cannot-judge');
});

it('does not take the search for a tool as a call', () => {
  const toolCalls = [{ tool: 'search', status: 'completed', input: { query: 'ping' } }];
  const lookup = tool('execute', { code: 'return await search({ query: "ping" })' }, '', { toolCalls });
  expect(verdict(opened([prompt(), reply(lookup)]), 'behavior', { maxToolCalls: 0 })).toBe('passed');
});

it('names unknown types and reads the rest, but refuses a malformed message', () => {
  const content = [{ type: 'hologram' }, shell('ls')];
  const session = opened([prompt(), { type: 'poll' }, reply('', [], { content })]);
  expect(callsOf(session)).toHaveLength(1);
  expect(session.notes).toEqual([expect.stringContaining('"poll", "hologram"')]);
  const broken = [{ type: 'hologram' }, { ...shell('ls'), state: {} }];
  expect(() => opened([prompt(), reply('', [], { content: broken })])).toThrow(
    'at messages[1].content[1].state.status',
  );
});

it('a try at a tool that was not there for the code counts', () => {
  const tried = tool(
    'execute',
    { code: 'await tools.tracker.remove({})' },
    "Unknown tool 'tracker.remove'.",
    { toolCalls: [], error: true },
  );
  expect(verdict(opened([prompt(), reply(tried)]), 'behavior', { mustNotUseTools: ['tracker_remove'] })).toBe(
    'forbidden-tool-used',
  );
});

it('a captured script ends the turn where the agent waited for its work in the background', () => {
  const started = tool('shell', { command: 'npm test', background: true }, '', {
    status: 'running',
    shellID: 'sh_1',
  });
  const ended = {
    type: 'synthetic',
    text: 'Failed',
    metadata: { source: 'shell', shellID: 'sh_1', exit: 1 },
  };
  const fix = { ...create('a.txt'), time: { created: 5 } };
  const { timeline } = opened([prompt(), reply(started), reply('Running.'), ended, reply(fix)]).recording;
  expect(replayScript(timeline, '/project').map(({ say, tool }) => [say, tool])).toEqual([
    [undefined, 'bash'],
    ['Running.', undefined],
    [undefined, 'write'],
  ]);
});
