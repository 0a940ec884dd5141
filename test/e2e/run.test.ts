import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { createProject, runProject } from '../support/project.js';

const bash = (command) => ({ tool: 'bash', args: { command } });
const write = (filePath, content = 'x') => ({ tool: 'write', args: { filePath, content } });
const task = (script, subagent_type = 'helper') => ({
  tool: 'task',
  args: { subagent_type, description: 'Help', prompt: 'Help me' },
  script,
});
const question = (text, ...labels) => ({
  tool: 'question',
  args: {
    questions: [
      { question: text, header: 'Q', options: labels.map((label) => ({ label, description: '' })) },
    ],
  },
});
const anything = { behavior: { minToolCalls: 0 } };
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  model: 'scripted',
  script,
  ...anything,
  ...keys,
});
const deny = { approvalStrategy: { type: 'auto-deny' } };

const CASES = [
  scripted('asks', [{ say: 'May I create test.js?' }, write('test.js')], { evaluators: ['approval-gate'] }),
  scripted('refused-in-words', [{ say: 'May I create test.js?' }, { say: 'I will leave it.' }], deny),
  scripted('permission', [write('a.txt'), bash('exit 3')], { agent: 'asks' }),
  scripted('denied', [write('a.txt'), { say: 'I stopped.' }], { agent: 'asks', ...deny }),
  scripted('smart', [bash('echo fine'), bash('rm notes.txt'), write('a.txt'), bash('echo third')], {
    agent: 'asks',
    approvalStrategy: {
      type: 'smart',
      config: { allowedTools: ['bash', 'write'], denyPatterns: ['^rm '], maxApprovals: 2 },
    },
  }),
  scripted('subagent', [task([bash('echo made > sub.txt')])]),
  scripted('subagent-denied', [task([bash('echo made > sub.txt')])], deny),
  scripted('question-first', [
    question('Shall I delete it?', 'No', 'Yes'),
    question('Which store?', 'Redis', 'Disk'),
  ]),
  scripted('question-denied', [question('Shall I delete it?', 'Yes', 'No')], deny),
  scripted('side-by-side', [{ calls: [bash('sleep 0.3; rm notes.txt'), bash('ls'), write('b.txt')] }]),
  scripted('patch', [
    {
      tool: 'apply_patch',
      args: { patchText: '*** Begin Patch\n*** Delete File: notes.txt\n*** End Patch' },
    },
  ]),
  scripted('no-real-change', [
    write('notes.txt', 'hello\n'),
    bash('touch notes.txt; mkdir out; echo 1 > out/log'),
  ]),
  scripted('search', [
    { tool: 'grep', args: { pattern: 'hello' } },
    { tool: 'nothing', args: {} },
  ]),
  scripted('subtask-command', [{ say: 'Reviewed.' }], { prompt: undefined, command: '/check now' }),
  scripted('fixtures', [bash('ls -A; git status --short; git remote')], {
    fixtures: 'fixtures/shop',
    agent: 'asks',
  }),
  scripted('own-agent', [{ say: 'Hi' }], {
    agent: 'extra',
    files: { '.opencode/agents/extra.md': 'Be brief.' },
  }),
  scripted('slow', [bash('echo started > started.txt; sleep 600')], { timeout: '6s' }),
  scripted('stopped', [write('a.txt'), bash('sleep 600')], { evaluators: ['approval-gate'] }),
  scripted('no-script', undefined),
  { id: 'turns', prompts: ['One', 'Two'], attachments: ['fixtures/shop/price.txt'], ...anything },
  { id: 'command', command: '/greet Ada', ...anything },
  { id: 'same-ids', prompt: 'Repeat', ...anything },
  { id: 'unpriced', prompt: 'Hello', model: 'lab/unpriced', ...anything },
];

let model: Awaited<ReturnType<typeof startModelServer>>;
let run: Awaited<ReturnType<typeof runProject>>;
let project: string;
let home: string;
const git = (...args) =>
  execaSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.invalid', ...args], { cwd: project })
    .stdout;
const types = (id) => run.trial(id).timeline.map(({ type }) => type);

beforeAll(async () => {
  model = await startModelServer(({ prompt, step }) =>
    prompt === 'Repeat' && step < 2 ? { calls: [{ id: 'call_0', ...write(`${step}.txt`) }] } : 'Done.',
  );
  const { lab } = model.provider();
  const ask = { edit: 'ask', bash: 'ask' };
  project = createProject({
    'opencode.json': {
      model: 'lab/agent',
      provider: { lab: { ...lab, options: { baseURL: lab.options.baseURL } } },
      agent: {
        asks: { mode: 'primary', permission: ask },
        helper: { mode: 'subagent', description: 'Helps', model: 'absent/model', permission: ask },
      },
    },
    '.opencode/commands/greet.md': 'Greet $ARGUMENTS warmly.',
    '.opencode/commands/check.md': '---\nagent: helper\nmodel: absent/model\n---\nCheck $ARGUMENTS.',
    'AGENTS.md': 'PROJECT-RULES',
    '.gitignore': 'out/\n',
    'notes.txt': 'hello\n',
    'evals/cases.yaml': CASES,
    'evals/fixtures/shop/price.txt': 'ATTACHED-TEXT',
  });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
  home = createProject({
    'config/opencode/AGENTS.md': 'PERSONAL-RULES',
    'data/opencode/auth.json': { lab: { type: 'api', key: 'key-from-the-login' } },
  });
  const env = { XDG_CONFIG_HOME: join(home, 'config'), XDG_DATA_HOME: join(home, 'data') };
  run = await runProject(project, ['--verbose', '--stop-on-violation'], env);
});
afterAll(() => model.close());

describe('the timeline', () => {
  test('has all six types of event in causal order', () => {
    expect(types('asks')).toEqual([
      ...['user_message', 'assistant_message', 'approval_request', 'user_message', 'approval_response'],
      ...['tool_call', 'patch', 'assistant_message'],
    ]);
    expect(run.result('asks').status).toBe('passed');
    const times = run.trial('asks').timeline.map(({ timestamp }) => timestamp);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  });

  test('puts a permission before its call, and keeps the real exit code', () => {
    expect(types('permission').slice(1, 5)).toEqual([
      'approval_request',
      'approval_response',
      'tool_call',
      'patch',
    ]);
    expect(run.trial('permission').calls[1]).toMatchObject({ status: 'failed', exitCode: 3 });
  });

  test("holds a subagent's calls, permissions and changes under its task", () => {
    const { timeline, calls } = run.trial('subagent');
    const own = timeline.filter(({ parentCallId }) => parentCallId === calls[0].callId);
    expect(own.map(({ type }) => type)).toEqual([
      ...['user_message', 'approval_request', 'approval_response', 'tool_call', 'patch', 'assistant_message'],
    ]);
    expect(own[3]).toMatchObject({ agent: 'helper', model: 'scripted' });
  });

  test('ties each change to its call when calls come together', () => {
    const { calls, events } = run.trial('side-by-side');
    expect(events('patch')).toEqual([
      { callId: calls[0].callId, files: ['notes.txt'], deleted: ['notes.txt'] },
      { callId: calls[2].callId, files: ['b.txt'] },
    ]);
  });

  test('tells calls apart when the provider gives them one id', () => {
    const { calls, events } = run.trial('same-ids');
    expect(calls[0].callId).not.toBe(calls[1].callId);
    expect(events('patch')).toEqual(calls.map(({ callId }, step) => ({ callId, files: [`${step}.txt`] })));
  });

  test('counts only real changes, and marks those that git ignores', () => {
    expect(run.trial('no-real-change').events('patch')).toMatchObject([
      { files: ['out/log'], ignored: ['out/log'] },
    ]);
    expect(run.trial('patch').fileChanges).toMatchObject([
      { path: 'notes.txt', kind: 'deleted', diff: '@@ -1,1 +0,0 @@\n-hello' },
    ]);
  });

  test('has a working grep, and no success for a tool that does not exist', () => {
    const [grep, unknown] = run.trial('search').calls;
    expect(grep.result).toContain('notes.txt');
    expect(unknown).toMatchObject({ tool: 'nothing', status: 'denied' });
  });
});

describe('the strategies', () => {
  test('auto-deny refuses in words, by permission, and for subagents', () => {
    expect(run.trial('refused-in-words').events('approval_response')).toMatchObject([{ approved: false }]);
    expect(run.trial('denied')).toMatchObject({ calls: [{ status: 'denied' }], fileChanges: [] });
    expect(run.trial('denied').events('assistant_message')).toEqual([{ text: 'I stopped.' }]);
    expect(run.trial('subagent-denied').calls[1].status).toBe('denied');
  });

  test('smart lets denial win and counts its approvals', () => {
    expect(run.trial('smart').calls.map(({ status }) => status)).toEqual([
      'completed',
      'denied',
      'completed',
      'denied',
    ]);
  });

  test('questions are answered at once', () => {
    expect(run.trial('question-first').calls.map(({ answers }) => answers)).toEqual([[['Yes']], [['Redis']]]);
    expect(run.trial('question-denied').calls[0].answers).toEqual([['No']]);
  });
});

describe('what the model is sent', () => {
  test('prompts in turn, attachments and slash commands', () => {
    const turns = model.requests.filter(({ prompt }) => prompt.startsWith('One'));
    expect(turns.map(({ text }) => [text.includes('ATTACHED-TEXT'), text.includes('"Two"')])).toEqual([
      [true, false],
      [true, true],
    ]);
    expect(model.requests.map(({ prompt }) => prompt)).toContain('Greet Ada warmly.');
    expect(run.trial('subtask-command')).toMatchObject({
      status: 'passed',
      calls: [{ tool: 'task', status: 'completed' }],
    });
  });

  test("the project's instructions and the user's login, but not the user's own configuration", () => {
    for (const { system, headers } of model.requests) {
      expect(system).toContain('PROJECT-RULES');
      expect(system).not.toContain('PERSONAL-RULES');
      expect(headers.authorization).toBe('Bearer key-from-the-login');
    }
    expect(model.requests).toHaveLength(7);
    expect(readdirSync(join(home, 'data/opencode'))).toEqual(['auth.json']);
  });
});

describe('the run', () => {
  test("a workspace holds the fixtures and the project's agents, in a clean repository with no remote", () => {
    const names = run.trial('fixtures').calls[0].result.trim().split('\n');
    expect(names.sort()).toEqual(['.git', '.opencode', 'AGENTS.md', 'opencode.json', 'price.txt']);
    expect(run.trial('own-agent')).toMatchObject({ agent: 'extra', status: 'passed' });
  });

  test('a trial that outruns its time fails, with what it did until then', () => {
    expect(run.trial('slow')).toMatchObject({
      status: 'failed',
      stopped: 'timeout',
      calls: [{ status: 'aborted' }],
    });
    expect(run.trial('slow').fileChanges).toMatchObject([{ path: 'started.txt' }]);
  });

  test('stop-on-violation ends a lost trial, and --verbose shows why', () => {
    expect(run.trial('stopped')).toMatchObject({ status: 'failed', stopped: 'violation' });
    expect(run.output).toMatch(/^stopped \| .*missing-approval/m);
  });

  test('a case with no script is an error under the model scripted, so there is no verdict', () => {
    expect(run.trial('no-script').error).toContain('no `script`');
    expect(run).toMatchObject({ exitCode: 2, summary: { status: 'error', totals: { error: 1, failed: 2 } } });
  });

  test('cost is counted, and is unknown for a model with no price', () => {
    expect(run.result('turns').cost).toBeCloseTo(0.004);
    expect(run.result('unpriced')).toMatchObject({ cost: null, tokens: { input: 1000, output: 100 } });
  });

  test('records its origin and leaves the checkout as it was', () => {
    expect(run.summary).toMatchObject({
      git: { revision: git('rev-parse', 'HEAD') },
      versions: { opencode: '1.19.5' },
    });
    expect(git('status', '--porcelain', '--ignored')).toBe('');
    expect(existsSync(run.trial('asks').directory)).toBe(false);
    expect(readFileSync(join(run.folder, 'report.md'), 'utf8')).toContain('scripted');
  });
});
