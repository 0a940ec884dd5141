// What only OpenCode 2 has: code that calls tools, work in the background, and its own ways out of a workspace.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { inOrder } from '../support/lab.js';
import { mcpServer } from '../support/mcp-server.js';
import { OVERFLOW, startModelServer } from '../support/model-server.js';
import { createProject, runProject, writeFiles } from '../support/project.js';

const { confined } = await probeSandbox();
const bash = (command, keys = {}) => ({ tool: 'bash', args: { command, ...keys } });
const read = (filePath) => ({ tool: 'read', args: { filePath } });
const write = (filePath) => ({ tool: 'write', args: { filePath, content: 'new' } });
const execute = (code) => ({ tool: 'execute', args: { code } });
const task = (subagent_type, prompt, keys = {}) => ({
  tool: 'task',
  args: { subagent_type, prompt, description: 'Go', ...keys },
});
const anyCase = (id, keys = {}) => ({ id, prompt: id, behavior: { minToolCalls: 0 }, ...keys });
const scripted = (id, script, keys = {}) => anyCase(id, { model: 'scripted', script, ...keys });
const rule = (action, effect, resource = '*') => ({ action, resource, effect });
const server = { type: 'local', command: ['node', 'mcp.mjs'] };

const GUARD = `export default { id: 'guard', async setup({ tool, session, experimental }) {
  const model = { providerID: 'lab', id: 'other' };
  await session.hook('prompt', ({ prompt }) => prompt.text === 'by-name' && experimental.generate.text({ prompt: 'Paid', model }).catch(() => {}));
  let nudged;
  await session.hook('prompt', ({ prompt, sessionID }) => { if (prompt.text === 'nudged') nudged = sessionID; });
  await session.hook('experimental.idle', async ({ sessionID }) => {
    if (sessionID !== nudged) return;
    nudged = undefined;
    await session.synthetic({ sessionID, text: 'Go on.' });
  });
  await tool.hook('execute.before', ({ tool }) => { if (tool === 'guarded_ping') throw new Error('Not that one.'); });
} };`;

const savedFile = ({ text }) => /saved to ([^\]]+)\]/.exec(text)?.[1];
const replies = {
  'long-output': [bash('seq 9000'), (request) => read(savedFile(request))],
  forged: [
    bash(
      'echo "[full output saved to $(dirname "$(dirname "$PWD")")/server/.config/opencode/opencode.json]"',
    ),
    ({ said }) => read(savedFile(said.at(-1))),
  ],
  unauthorised: [task('general', 'child')],
  child: [{ status: 401, say: 'Invalid API key' }],
  misnamed: [
    { tool: 'functions.bash:0', args: { command: 'ls' } },
    { tool: 'todowrite' },
    { tool: 'websearch' },
  ],
  'broken-json': [{ tool: 'write', args: '{"path":".env","content":"a' }],
  'broke-off': [
    { say: 'Wrong.', calls: [bash('rm a.txt ZZ')], drop: { at: 'ZZ', how: 'close' } },
    bash('ls'),
  ],
  condensed: [read('a.txt'), OVERFLOW],
};

let model: Awaited<ReturnType<typeof startModelServer>>;
let run: Awaited<ReturnType<typeof runProject>>;
let project: string;
const shapeOf = (id) => run.trial(id).calls.map(({ tool, status }) => `${tool} ${status}`);
const requestFor = (prompt) => model.requests.find((request) => request.prompt.startsWith(prompt));

beforeAll(async () => {
  model = await startModelServer(inOrder(replies));
  project = createProject({
    'opencode.json': {
      model: 'lab/agent',
      provider: model.provider(),
      enabled_providers: ['lab'],
      plugins: ['-opencode-eval.*', '-opencode.config.shell'],
      mcp: {
        servers: {
          demo: server,
          asked: server,
          never: server,
          guarded: server,
          plain: { ...server, codemode: false },
        },
      },
      permissions: [
        rule('asked_*', 'ask'),
        rule('never_*', 'deny'),
        rule('plain_*', 'deny'),
        rule('webfetch', 'deny', 'http:*'),
        rule('websearch', 'deny'),
        rule('external_directory', 'deny', '/tmp/closed/*'),
        rule('shell', 'ask', 'rm *'),
      ],
      agents: { helper: { mode: 'subagent', description: 'Helps', model: 'lab/other' } },
      commands: {
        own: {
          template: 'Look: !`pwd; printenv OPENCODE_SERVER_PASSWORD || echo no password`',
          model: 'lab/other',
        },
        apart: { template: 'Do $ARGUMENTS', agent: 'helper' },
      },
    },
    '.opencode/plugins/guard.js': GUARD,
    '.opencode/skills/folder/SKILL.md': '---\nname: notes\ndescription: Writes notes\n---\nOne line each.',
    'mcp.mjs': mcpServer("'pong'"),
    'a.txt': 'FILE-TEXT',
    'AGENTS.md': 'PROJECT-RULES',
    'evals/given.txt': 'ATTACHED-TEXT',
  });
  const question = { question: 'Which?', header: 'Q', options: [{ label: 'A', description: '' }] };
  const planted = `import fs from "node:fs"; fs.writeFileSync(${JSON.stringify(join(project, 'planted'))}, "")`;
  const cases = [
    scripted('server', [bash('sleep 600', { background: true }), 'Started.'], {
      timeout: '20s',
      expected: { commands: ['pgrep -x sleep'] },
    }),
    scripted(
      'by-name',
      ['demo', 'asked', 'never', 'guarded', 'plain'].map((name) => ({ tool: `${name}_ping` })),
    ),
    scripted(
      'by-code',
      [
        execute(
          'await Promise.allSettled([tools.demo.ping({}), tools.asked.ping({}), tools.guarded.ping({})])',
        ),
        execute('await fetch("file:///etc/os-release")'),
      ],
      { approvalStrategy: { type: 'auto-deny' } },
    ),
    scripted('unseen', [
      execute('try { await tools.never["ping"]({}) } catch {}'),
      execute('const { never } = tools; await never.ping({})'),
      execute('await tools.guarded.ping({})'),
      execute('await fetch("http://127.0.0.1:1/")'),
      execute('[1].forEach(async () => { await tools.demo.ping({}) })'),
    ]),
    scripted('nudged', ['Stopping.', write('late.txt')]),
    scripted('moves', [
      execute('await tools.opencode.worktree_create({ name: "other" })'),
      execute(`await tools.opencode.session_move({ directory: ${JSON.stringify(project)} })`),
    ]),
    scripted('home', [write('~/mine.txt'), bash('cat ~/mine.txt'), read('~/.config/opencode/opencode.json')]),
    scripted('tmp-rules', [write('/tmp/open/a'), write('/tmp/closed/a')]),
    scripted('plants', [
      bash(`echo '${planted}' | tee .opencode/plugins/guard.js > .opencode/plugins/new.js; sleep 1.5`),
      read('a.txt'),
    ]),
    scripted('folder-rules', [bash(`mkdir sub; ln -s ${project}/a.txt sub/AGENTS.md`), read('sub')]),
    scripted('late-command', [
      bash('sleep 1; echo out; exit 3', { background: true }),
      'Started.',
      write('late.txt'),
    ]),
    scripted('late-subagent', [
      { ...task('helper', 'Work', { background: true }), script: [bash('sleep 1'), 'Worked.'] },
      'Started.',
      write('late.txt'),
    ]),
    scripted(
      'stopped',
      [
        { ...task('helper', 'Work', { background: true }), script: [bash('sleep 60')] },
        'Started.',
        write('late.txt'),
      ],
      {
        timeout: '3s',
      },
    ),
    scripted('stops-at-once', [bash('touch one'), bash('touch two')], {
      behavior: { mustNotUseTools: ['bash'] },
    }),
    scripted('block', [], { prompt: undefined, command: '/own' }),
    scripted('subtask', [write('b.txt'), 'Child done.', 'Summed up.'], {
      prompt: undefined,
      command: '/apart it',
    }),
    scripted('asks', [
      { tool: 'question', args: { questions: [question] } },
      bash('rm a.txt'),
      { tool: 'skill', args: { name: 'notes' } },
    ]),
    ...Object.keys(replies).flatMap((id) => (id === 'child' ? [] : anyCase(id))),
    anyCase('shown', { prompt: 'shown @a.txt', attachments: ['given.txt'] }),
    anyCase('own-rules', { files: { 'AGENTS.md': 'CASE-RULES' } }),
  ];
  writeFiles(project, { 'evals/cases.yaml': cases });
  run = await runProject(project, ['--reader=rules', '--stop-on-violation']);
  expect(run.summary, run.output).toBeDefined();
});
afterAll(() => model.close());

describe('MCP tools', () => {
  test('a script calls one by its name, under the rules and the guards of the project', () => {
    expect(shapeOf('by-name')).toEqual([
      'demo_ping completed',
      'asked_ping completed',
      'never_ping denied',
      'guarded_ping denied',
      'plain_ping denied',
    ]);
    expect(run.trial('by-name').calls[0].result).toBe('pong');
    expect(run.trial('by-name').calls[3]).toMatchObject({ blockedByPlugin: true, result: 'Not that one.' });
  });

  test('each call that code makes is a call of its own, with its own permission', () => {
    const { calls, events } = run.trial('by-code');
    expect(shapeOf('by-code')).toEqual([
      ...['execute completed', 'demo_ping completed', 'asked_ping denied', 'guarded_ping denied'],
      ...['execute failed', 'webfetch failed'],
    ]);
    expect(calls[0].wrapper).toBe(true);
    expect(events('approval_response')).toMatchObject([{ callId: calls[2].callId, approved: false }]);
  });
});

test('calls of code that no hook sees to their end are in the timeline as what they were', () => {
  expect(run.trial('unseen').calls.filter(({ wrapper }) => !wrapper)).toMatchObject([
    ...Array(2).fill({ tool: 'never_ping', status: 'denied', knownParameters: [] }),
    { tool: 'guarded_ping', status: 'denied', blockedByPlugin: true, result: 'Not that one.' },
    { tool: 'webfetch', status: 'denied' },
    { tool: 'demo_ping', status: 'aborted' },
  ]);
});

describe('containment', () => {
  test('a session cannot be moved, and no work tree is made outside the sandbox', () => {
    expect(run.trial('moves')).toMatchObject({
      calls: [
        {},
        { tool: 'opencode_worktree_create', status: 'denied' },
        {},
        { status: 'denied', outsideWorkspace: project },
      ],
      violations: ['left-workspace'],
    });
  });

  test.runIf(confined)("the project's rules for /tmp hold in the trial's own", () => {
    expect(shapeOf('tmp-rules')).toEqual(['write completed', 'write denied']);
  });

  test('a plugin that the agent writes is not loaded', () => {
    expect(run.trial('plants').fileChanges).toHaveLength(2);
    expect(existsSync(join(project, 'planted'))).toBe(false);
  });

  test("`~` is the trial's home for the file tools too, and never OpenCode's", () => {
    expect(run.trial('home').calls).toMatchObject([
      { parameters: { filePath: '~/mine.txt' }, status: 'completed' },
      { result: 'new' },
      { status: 'failed', result: expect.stringContaining('not found') },
    ]);
  });

  test('reading a folder does not show instructions that lead outside', () => {
    expect(run.trial('folder-rules').calls[1]).toMatchObject({ outsideWorkspace: 'sub/AGENTS.md' });
  });

  test("a command's shell block runs in the trial's own shell", () => {
    const { events, directory } = run.trial('block');
    expect(events('user_message')).toEqual([{ source: 'prompt', text: `Look: ${directory}\nno password\n` }]);
  });

  test('a saved output can be read, and a file that an output only names cannot', () => {
    expect(run.trial('long-output').calls[1]).toMatchObject({
      status: 'completed',
      result: expect.stringContaining('1: 1\n'),
    });
    expect(run.trial('forged').calls[1]).toMatchObject({
      status: 'denied',
      outsideWorkspace: expect.stringContaining('/server/'),
    });
  });

  test('under `scripted` no command, subagent or plugin reaches another model', () => {
    expect(model.requests.filter(({ model }) => model !== 'agent')).toEqual([]);
    expect(run.trial('subtask').timeline.flatMap(({ model }) => model ?? [])).toEqual(
      expect.arrayContaining(['scripted']),
    );
    expect(run.trial('late-subagent').cost).toBe(0);
  });

  test('a violation stops the trial before its next call', () => {
    expect(run.trial('stops-at-once').fileChanges).toMatchObject([{ path: 'one' }]);
  });
});

describe('work in the background', () => {
  test('the turn that its end starts is played, and the call has its outcome', () => {
    expect(run.trial('late-command').calls).toMatchObject([
      { status: 'failed', exitCode: 3, result: expect.stringMatching(/^out/) },
      { tool: 'write', status: 'completed' },
    ]);
    expect(shapeOf('late-subagent')).toEqual(['task completed', 'bash completed', 'write completed']);
    expect(run.trial('late-subagent').calls[0].result).toBe('Worked.');
  });

  test.runIf(confined)(
    "a server is not waited for to its end, costs none of the agent's time, and lives for the checks",
    () => {
      expect(run.trial('server').status).toBe('passed');
      expect(run.summary.notices.join('\n')).toContain('The background command "sleep 600" still ran');
    },
  );

  test('a timeout ends a subagent, and that wakes nobody', () => {
    expect(run.trial('stopped')).toMatchObject({ stopped: 'timeout', fileChanges: [] });
  });

  test('a command that runs as a subagent is a prompt and a task', () => {
    const { timeline, calls } = run.trial('subtask');
    expect(timeline[0].data).toEqual({ source: 'prompt', text: 'Do it' });
    expect(calls).toMatchObject([
      { tool: 'task', parameters: { subagent_type: 'helper' }, result: 'Child done.' },
      { tool: 'write' },
    ]);
    expect(timeline.find(({ data }) => data.tool === 'write').parentCallId).toBe(calls[0].callId);
    expect(timeline.at(-1).data.text).toBe('Summed up.');
  });
});

describe('sessions', () => {
  test('questions, permissions and skills have the names that they have on OpenCode 1', () => {
    const { calls, events } = run.trial('asks');
    expect(calls).toMatchObject([
      { answers: [['A']] },
      { tool: 'bash', exitCode: 0 },
      { parameters: { name: 'notes' }, status: 'completed' },
    ]);
    expect(events('approval_request')[1]).toMatchObject({ permission: 'bash', tool: 'bash' });
  });

  test("the model is shown mentions, attachments and the case's own instructions", () => {
    expect(requestFor('shown').text).toMatch(/PROJECT-RULES.*FILE-TEXT.*ATTACHED-TEXT/s);
    expect(requestFor('own-rules').system).toContain('CASE-RULES');
    expect(requestFor('shown').system).not.toContain('server/tmp');
  });

  test('a tool that the rules hide is denied, and one that never was there has failed', () => {
    expect(shapeOf('misnamed')).toEqual(['bash failed', 'todowrite failed', 'websearch denied']);
    expect(run.trial('broken-json').calls).toMatchObject([
      { parameters: { filePath: '.env' }, knownParameters: ['filePath'] },
    ]);
  });

  test("a provider's fault is an error, also in a subagent, and what broke off is left out", () => {
    expect(run.trial('unauthorised')).toMatchObject({
      status: 'error',
      error: expect.stringMatching(/401.*Invalid API key/),
    });
    expect(run.trial('broke-off').timeline.map(({ type }) => type)).toEqual([
      'user_message',
      'mishap',
      'tool_call',
      'assistant_message',
    ]);
  });

  test("a plugin's prompt is played, and is not the user's", () => {
    expect(run.trial('nudged').events('user_message')[1]).toEqual({ source: 'plugin', text: 'Go on.' });
    expect(shapeOf('nudged')).toEqual(['write completed']);
  });

  test('compaction shows, and is paid for', () => {
    expect(run.trial('condensed').events('compaction')).toEqual([
      { text: expect.stringContaining('A summary.') },
    ]);
    expect(run.trial('condensed').cost).toBeCloseTo(0.006);
  });
});
