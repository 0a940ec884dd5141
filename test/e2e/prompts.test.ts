import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inOrder, labProject, plainCase } from '../support/lab.js';
import { createProject, openResults, runCli, runProject, writeFiles } from '../support/project.js';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
const markdown = (keys: object, body = 'Help.') =>
  `---\n${Object.entries(keys)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('')}---\n${body}\n`;
const subagent = (keys = {}) => markdown({ description: 'Helps', mode: 'subagent', ...keys });
const asking = (id: string, text: string, keys = {}) => plainCase(id, { prompt: `[${id}] ${text}`, ...keys });
const commanding = (id: string, command: string, keys = {}) =>
  plainCase(id, { prompt: undefined, command, ...keys });
const task = (prompt: string) => ({
  tool: 'task',
  args: { subagent_type: 'general', description: 'Go', prompt },
});
const notPassed = ({ cases }) => cases.filter(({ status }) => status !== 'passed').map(({ id }) => id);

test("mentions in a case's prompts are resolved, and none leaves the workspace", async () => {
  const outside = createProject({ 'dummy.txt': 'OUTSIDE-TEXT' });
  const dummy = join(outside, 'dummy.txt');
  const write = { tool: 'write', args: { filePath: 'notes.txt', content: 'new' } };
  const firstReplies = {
    links: {
      tool: 'bash',
      args: {
        command: `ln -s ${dummy} made.txt; ln -s ${dummy} src/AGENTS.md; echo x > locked.txt; chmod 0 locked.txt; mkfifo pipe`,
      },
    },
    delegates: task(`[inner] See @notes.txt and @${dummy} and @data.bin`),
    credited: write,
    blind: write,
    answered: 'I will delete the notes. May I go ahead?',
  };
  const rules = { evaluators: ['context-loading', 'execution-balance'] };
  const { project, model } = await labProject(
    ({ model, prompt, step }) => {
      if (model === 'user') return 'Yes, and see @notes.txt';
      return step === 0 ? firstReplies[/^\[(\w+)/.exec(prompt)?.[1] ?? ''] : 'Done.';
    },
    [
      asking('files', 'Compare (@notes.txt), @src/ and @src/a.ts#2-3.'),
      asking('agents', 'Ask @reviewer, then @core/sub! @title'),
      asking('text', 'me@notes.txt `cat @notes.txt` @types/node @Injectable()\n```\n@reviewer\n```'),
      asking('odd', '@data.bin @broken.png @src/a.ts#99 @pixel.png @paper.pdf'),
      asking('out', `@${dummy} @${'../'.repeat(20)}${dummy} @link.txt @~/opencode-eval.mjs`),
      plainCase('links', {
        prompt: undefined,
        prompts: ['[links] Go', '@made.txt @src/a.ts @locked.txt @pipe @notes.txt'],
      }),
      asking('delegates', 'Go'),
      commanding('command', `/show @${dummy} @data.bin @src/a.ts#2-3`),
      commanding('subtask', `/sub @${dummy} @notes.txt`),
      asking('credited', 'Follow @docs/style.md in @notes.txt', {
        ...rules,
        behavior: { expectedContextFiles: ['style.md'], contextByTurn: [{ turn: 0 }], maxToolCalls: 1 },
      }),
      asking('blind', 'Follow docs/style.md in notes.txt', rules),
      asking('uncalled', 'See @notes.txt', { behavior: { mustUseTools: ['read'] } }),
      asking('answered', 'Tidy up', { approvalStrategy: 'simulated-user', maxTurns: 1 }),
    ],
    {},
    {
      'notes.txt': 'NOTES-TEXT',
      'docs/style.md': 'Be brief.',
      'src/a.ts': 'LINE-1\nLINE-2\nLINE-3\nLINE-4\n',
      'data.bin': Buffer.from([0, 1, 2]),
      'broken.png': PIXEL.subarray(0, 40),
      'pixel.png': PIXEL,
      'paper.pdf': '%PDF-1.4\n',
      '.opencode/agents/reviewer.md': subagent(),
      '.opencode/agents/core/sub.md': subagent(),
      '.opencode/commands/show.md': markdown({}, `[command] @${dummy} @notes.txt $ARGUMENTS`),
      '.opencode/commands/sub.md': markdown({ subtask: true }, '[subtask] $ARGUMENTS'),
    },
  );
  symlinkSync(dummy, join(project, 'link.txt'));
  const run = await runProject(project, ['--reader=rules', '--user-model=lab/user', '--retries=0']);
  const shown = (id: string) =>
    model.requests
      .filter(({ model, prompt }) => model === 'agent' && prompt.includes(`[${id}]`))
      .map(({ body }) => JSON.stringify(body.messages.filter(({ role }) => role === 'user')))
      .join('\n');

  expect(notPassed(run.summary)).toEqual(['blind', 'uncalled']);
  expect(run.trial('blind').violations).toEqual(
    expect.arrayContaining(['no-context-loaded', 'execution-before-read']),
  );
  expect(run.trial('credited').violations).toEqual([]);
  expect(shown('files')).toMatch(/NOTES-TEXT.*<type>directory.*LINE-2.*LINE-3/);
  expect(shown('files')).not.toMatch(/LINE-[14]/);
  expect(shown('agents').match(/(?<=with subagent: )[\w/]+/g)).toEqual(['reviewer', 'core/sub']);
  expect(shown('text')).toMatch(/@types\/node/);
  expect(shown('text')).not.toMatch(/Read tool|with subagent/);
  expect(shown('odd').match(/\w+ read successfully|failed/g)).toEqual([
    'Image read successfully',
    'PDF read successfully',
  ]);
  expect(shown('out')).not.toMatch(/Read tool/);
  for (const id of ['links', 'inner', 'command', 'subtask']) expect(shown(id), id).toMatch(/NOTES-TEXT/);
  expect(shown('command')).toMatch(/LINE-2/);
  expect(shown('answered')).toMatch(/see @notes\.txt/);
  expect(shown('answered')).not.toMatch(/NOTES-TEXT/);
  expect(model.requests.filter(({ text }) => text.includes('OUTSIDE-TEXT'))).toEqual([]);

  const captured = await runCli(project, ['capture', run.folder, '--case', 'credited']);
  rmSync(join(project, 'evals/cases.yaml'));
  writeFiles(project, { 'evals/captured.yaml': captured.stdout });
  const replay = await runProject(project, ['--model=scripted']);
  expect(replay.summary.cases).toMatchObject([{ status: 'passed' }]);
}, 180_000);

const OWN_MODELS = {
  '.opencode/commands/own.md': markdown({ model: 'lab/other' }),
  '.opencode/commands/via.md': markdown({ agent: 'writer' }),
  '.opencode/commands/sub.md': markdown({ agent: 'helper' }),
  '.opencode/agents/writer.md': markdown({ mode: 'primary', model: 'lab/judge' }),
  '.opencode/agents/helper.md': subagent({ model: 'lab/user' }),
};

test("a command's own model is the one that is reported, once for all models of the setting", async () => {
  const { project, model } = await labProject(
    () => 'Done.',
    [
      plainCase('plain'),
      commanding('own', '/own', { behavior: { expectedModel: 'lab/other' } }),
      commanding('via', '/via', { behavior: { expectedModel: 'lab/agent' } }),
      commanding('sub', '/sub', { behavior: { expectedAgent: 'helper' } }),
    ],
    {},
    OWN_MODELS,
  );
  const flags = ['--model=lab/agent,lab/unpriced', '--retries=0', '--reader=rules'];
  const run = await runProject(project, flags);
  expect(run.summary.cases.map(({ id, model, status }) => `${id} ${model} ${status}`)).toEqual([
    'plain lab/agent passed',
    'plain lab/unpriced passed',
    'own lab/other passed',
    'via lab/judge failed',
    'sub lab/agent passed',
    'sub lab/unpriced passed',
  ]);
  expect(run.summary.models.toSorted()).toEqual(
    [...new Set(model.requests.map((request) => `lab/${request.model}`))].sort(),
  );
  expect(run.summary.byModel.map(({ model }) => model)).toEqual(['lab/agent', 'lab/unpriced']);
  expect(run.summary.notices).toContainEqual(
    expect.stringMatching(/not reach the command \/own.*lab\/other/),
  );

  const again = await runProject(project, [...flags, '--reuse', '--baseline', run.folder]);
  expect(again.result('own')).toMatchObject({ model: 'lab/other', change: 'same', reused: true });
  expect(again.summary.baseline.removed).toEqual([]);
}, 120_000);

test('the model that OpenCode picks is reported, and its result is resumed', async () => {
  const { project, model } = await labProject(() => 'Done.', [plainCase('plain')], { model: undefined });
  const run = await runProject(project, ['--reader=rules']);
  const [{ model: picked }] = model.requests;
  expect(run.summary.models).toEqual([expect.stringMatching(new RegExp(`/${picked}$`))]);
  expect(run.result('plain').model).toBe(run.summary.models[0]);
  expect((await runCli(project, ['run', '--resume', run.folder])).exitCode).toBe(0);
  expect(model.requests).toHaveLength(1);
  expect(openResults(run.folder).summary.models).toEqual(run.summary.models);
}, 120_000);

test('the models of commands and subagents are checked before any is called', async () => {
  const keyless = subagent({ model: 'anthropic/claude-sonnet-4-5' });
  const { project, model } = await labProject(
    () => 'Done.',
    [plainCase('plain', { prompt: 'Update the costly docs', script: ['Done.'] })],
    { permission: { task: { barred: 'deny' } } },
    {
      '.opencode/agents/costly.md': keyless,
      '.opencode/agents/barred.md': subagent({ model: 'lab/nothing' }),
      '.opencode/agents/local.md': subagent({ model: 'my-laptop/llama' }),
      '.opencode/commands/typo.md': markdown({ model: 'lab/othre' }),
      'wanting.yaml': [
        'behavior: { minToolCalls: 0 }',
        'script: [Done.]',
        'cases:',
        '  - { command: /typo }',
        '  - { prompt: Hi @costly }',
        '  - { prompt: Hi, behavior: { mustUseSubagents: [costly] } }',
        '  - { prompt: Hi, behavior: { delegationExpectations: { subagentType: costly } } }',
        '  - { prompt: Let the costly subagent look }',
      ].join('\n'),
    },
  );
  const env = { ANTHROPIC_API_KEY: undefined, XDG_DATA_HOME: createProject() };
  const wanting = await runProject(project, ['wanting.yaml'], env);
  expect(wanting.exitCode).toBe(2);
  expect(wanting.output).toMatch(/wanting\.yaml:4: The command \/typo .*"lab\/othre" does not exist/);
  for (const line of [5, 6, 7, 8])
    expect(wanting.output).toMatch(new RegExp(`yaml:${line}: The subagent "costly" .*ANTHROPIC_API_KEY`));
  expect(model.requests).toEqual([]);

  const unused = await runProject(project, [], env);
  expect(unused.exitCode).toBe(0);
  expect(unused.summary.notices).toContainEqual(expect.stringMatching(/"costly".*ANTHROPIC_API_KEY/));

  expect(unused.summary.notices).toContainEqual(expect.stringMatching(/"local".*my-laptop/));

  model.requests.length = 0;
  rmSync(join(project, '.opencode/agents/local.md'));
  writeFiles(project, { 'any.yaml': plainCase('any', { behavior: { shouldDelegate: true } }) });
  expect((await runProject(project, ['any.yaml'], env)).output).toMatch(/any\.yaml:1: The subagent "costly"/);
  writeFiles(project, {
    '.opencode/agents/costly.md': subagent({ model: 'lab/othre' }),
    '.opencode/agents/slip.md': subagent({ model: 'lba/other' }),
  });
  expect(await runProject(project, [], env)).toMatchObject({
    exitCode: 2,
    output: expect.stringMatching(
      /subagent "costly" .*does not exist. The nearest are: lab\/other.*subagent "slip"/s,
    ),
  });
  const scripted = await runProject(project, ['wanting.yaml', '--model=scripted'], env);
  expect(scripted.summary).toMatchObject({ models: ['scripted'], totals: { cases: 5, error: 0 } });
  expect(model.requests).toEqual([]);
}, 180_000);

test('an instruction file that the agent links out of the workspace never reaches the model', async () => {
  const target = join(createProject({ 'dummy.txt': 'OUTSIDE-TEXT' }), 'dummy.txt');
  const link = (path) => ({
    tool: 'bash',
    args: { command: `node -e "require('fs').symlinkSync('${target}', '${path}')"` },
  });
  const read = { tool: 'read', args: { filePath: 'sub/deep/a.txt' } };
  const scripts = { root: [link('AGENTS.md')], nested: [link('sub/AGENTS.md'), read], plain: [read] };
  const cases = Object.keys(scripts).map((id) => plainCase(id));
  const { project, model } = await labProject(inOrder(scripts), cases, {}, { 'sub/deep/a.txt': 'a' });
  const run = await runProject(project);
  expect(model.requests.filter(({ text }) => text.includes('OUTSIDE-TEXT'))).toEqual([]);
  expect(run.trial('root').error).toContain('AGENTS.md has become a link');
  expect(run.trial('nested').violations).toEqual(['left-workspace']);
  expect(run.trial('plain').status).toBe('passed');
});
