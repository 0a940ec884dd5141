import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { initProject } from '../../src/commands/init/init.js';
import { validateSuite } from '../../src/commands/validate.js';
import { createProject } from '../support/project.js';
import { settingsOf } from '../support/suite.js';

const skill = (name) => `---\nname: ${name}\ndescription: About: ${name}\n---\nDo it.`;
const AGENT = '---\ndescription: Helps\nmode: primary\n---\nHelp.';
const HOOK = "export const Guard = async () => ({ 'tool.execute.before': async () => {} });";
const toolPlugin = (args, body = "'ok'") => `import { tool } from '@opencode-ai/plugin';
const lookUp = tool({ description: 'Looks', args: ${args}, async execute() { return ${body}; } });
export default async () => ({ tool: { look_up: lookUp } });`;
const PACKAGE = {
  name: 'opencode-guard',
  main: 'dist/index.js',
  devDependencies: { '@opencode-ai/plugin': '*' },
};

async function init(files, directory = '.') {
  const root = createProject(files);
  execFileSync('git', ['init', '-q'], { cwd: root });
  const result = await initProject(join(root, directory));
  const read = (path) => parse(readFileSync(join(root, directory, path), 'utf8'));
  return { ...result, root, read };
}

test.each([
  ['one skill at the root', { 'SKILL.md': skill('a') }, { skills: ['.'] }],
  ['skills side by side', { 'a/SKILL.md': skill('a'), 'b/SKILL.md': skill('b') }, { skills: ['a', 'b'] }],
  [
    'skills in a hidden subfolder',
    { 'skills/.curated/a/SKILL.md': skill('a') },
    { skills: ['skills/.curated'] },
  ],
  ['a skill that is called test', { 'skills/test/SKILL.md': skill('test') }, { skills: ['skills'] }],
  [
    "a marketplace of Claude Code's plugins",
    {
      'plugins/x/skills/a/SKILL.md': skill('a'),
      'plugins/x/agents/b.md': '---\ndescription: B\ntools: Read, Grep\n---\nB',
      'plugins/x/commands/c.md': '---\ndescription: C\n---\nC',
    },
    { skills: ['plugins/x/skills'] },
  ],
  [
    'dotfiles',
    { '.config/opencode/agents/a.md': AGENT, '.config/opencode/skills/b/SKILL.md': skill('b'), '.zshrc': '' },
    { 'config-dir': '.config/opencode' },
  ],
  ['dotfiles with a config file alone', { 'opencode/opencode.json': {} }, { 'config-dir': 'opencode' }],
  ['a global configuration with a plugin alone', { 'plugin/guard.js': HOOK }, { 'config-dir': '.' }],
  [
    'a plugin that loads its own skills',
    {
      'skills/a/SKILL.md': skill('a'),
      '.opencode/plugins/a.js':
        "export const A = async () => ({ config(c) { c.skills.paths.push(resolve(here, '../../skills')); } });",
    },
    {},
  ],
  [
    'a plugin in plain JavaScript',
    { 'package.json': { name: 'guard', main: 'guard.js' }, 'guard.js': HOOK },
    { plugins: ['guard.js'] },
  ],
  [
    'a plugin that the project loads already',
    {
      'package.json': PACKAGE,
      'src/index.ts': HOOK,
      '.opencode/plugins/own.ts': "export * from '../../src/index.js';",
    },
    {},
  ],
  [
    'an application that has a plugin',
    {
      'package.json': { ...PACKAGE, name: 'shop' },
      'src/index.ts': 'export const serve = () => {};',
      '.opencode/plugins/a.ts': HOOK,
    },
    {},
  ],
  [
    'folders that only have those names',
    {
      'agents/README.md': '# Agents',
      'src/commands/sync.md': 'Syncs.',
      'site/commands/run.md': '---\ntitle: Run\ndescription: Runs\n---\n',
      '.claude/commands/a.md': '---\ndescription: A\n---\n',
      'test/fixtures/skills/a/SKILL.md': skill('a'),
    },
    {},
  ],
  [
    'a global configuration with the package.json of npm init',
    { 'package.json': { ...PACKAGE, main: 'index.js' }, 'agent/a.md': AGENT },
    { 'config-dir': '.' },
  ],
  ['a plugin with no package', { 'src/guard.ts': HOOK }, { plugins: ['src/guard.ts'] }],
  [
    'a plugin that the project loads from a build',
    {
      'package.json': PACKAGE,
      'src/index.ts': HOOK,
      '.opencode/plugins/own.ts': "export * from '../../dist/index.js';",
    },
    {},
  ],
  [
    'agents beside scripts that OpenCode would run',
    { 'agents/a.md': AGENT, 'tools/release.js': 'release();' },
    {},
  ],
  [
    'tools with a module that they share',
    { 'agent/a.md': AGENT, 'tool/a.ts': toolPlugin('{}'), 'tool/shared.ts': 'export const a = 1;' },
    { 'config-dir': '.' },
  ],
  ["an application's own prompts", { 'src/agents/a.md': '---\ndescription: A\n---\nA' }, {}],
  [
    'a skill under a folder called agent',
    { 'src/agent/skills/a/SKILL.md': skill('a') },
    { skills: ['src/agent/skills'] },
  ],
])('%s gets its settings, and cases that are valid', async (_, files, settings) => {
  const { read, root } = await init(files);
  expect(read('opencode-eval.yaml')).toEqual({ suite: 'evals', threshold: 75, ...settings });
  expect(await validateSuite(settingsOf(root))).toMatchObject({ errors: [], warnings: [] });
});

test.each([
  ['tools:\n  "*": false\n  triage: true', 'answers'],
  ['permission:\n  edit: deny\n  read: deny', 'answers'],
  ['permission: { "*": deny }', 'answers'],
  ['permission:\n  "*": deny\n  read: allow', 'reads-before-answering'],
  ['permission:\n  bash:\n    "*": deny', 'reads-before-answering'],
  ['permission: { bash: { "*": deny } }', 'reads-before-answering'],
])('an agent with %j gets the case %s', async (keys, id) => {
  const { read } = await init({ '.opencode/agents/a.md': `---\nmode: primary\n${keys}\n---\nHelp.` });
  expect(read('evals/first-case.yaml').id).toBe(id);
});

test('each kind of work gets a case, but for a command that could act', async () => {
  const { written, read, root } = await init({
    '.opencode/agents/a.md': AGENT,
    '.opencode/skills/b/SKILL.md': skill('b'),
    '.opencode/commands/a-status.md': 'Sum up !`git status`',
    '.opencode/commands/deploy.md': 'Ship it',
    '.opencode/commands/explain.md': '---\nagent: a\n---\nExplain $ARGUMENTS',
  });
  expect(written.slice(0, 3)).toEqual(['case', 'skill', 'command'].map((kind) => `evals/first-${kind}.yaml`));
  expect(read('evals/first-command.yaml')).toMatchObject({
    command: expect.stringMatching(/^\/explain /),
    behavior: { expectedAgent: 'a' },
  });
  expect(await validateSuite(settingsOf(root))).toMatchObject({ errors: [], warnings: [] });
});

test.each([
  ['{}', "'ok'", { tool: 'look_up', args: {} }],
  [
    '{ n: tool.schema.number(), all: tool.schema.boolean().optional() }',
    "'ok'",
    { tool: 'look_up', args: { n: 1 } },
  ],
  ['{ ids: tool.schema.array(tool.schema.string()) }', "'ok'", { tool: 'read' }],
  ['{}', "fetch('http://127.0.0.1:1')", { tool: 'read' }],
  ['{}', 'writeFileSync(path, text)', { tool: 'read' }],
])('a tool with the arguments %s that does %s is called as %j', async (args, body, step) => {
  const { read } = await init({ 'package.json': PACKAGE, 'src/index.ts': toolPlugin(args, body) });
  expect(read('evals/first-case.yaml').script[0]).toMatchObject(step);
});

test("the workflow installs and builds what a plugin needs, with the project's own tool", async () => {
  const { read, nextSteps } = await init({
    'package.json': { ...PACKAGE, scripts: { build: 'tsup' } },
    'pnpm-lock.yaml': '',
    '.gitignore': 'dist',
    'source/plugin.ts': HOOK,
  });
  const commands = ['corepack pnpm install --frozen-lockfile', 'corepack pnpm run build'];
  expect(read('opencode-eval.yaml').plugins).toEqual(['dist/index.js']);
  expect(
    read('.github/workflows/opencode-eval.yml').jobs.evals.steps.flatMap(({ run }) => run ?? []),
  ).toEqual(commands);
  expect(nextSteps.slice(0, 2)).toEqual(commands.map((command) => expect.stringContaining(command)));
});

test('a config file that exists is kept, and the lines that it lacks are printed', async () => {
  const { nextSteps } = await init({
    'opencode-eval.yaml': 'skills: mine',
    'mine/a/SKILL.md': skill('a'),
    'skills/b/SKILL.md': skill('b'),
  });
  expect(nextSteps[0]).toMatch(/opencode-eval\.yaml.*: skills: \[mine, skills\]$/);
});

test("a monorepo's root points to its packages, and each gets a workflow and a comment of its own", async () => {
  const { root, nextSteps } = await init({
    'apps/web/.opencode/agents/a.md': AGENT,
    'guard/package.json': PACKAGE,
    'guard/src/index.ts': HOOK,
  });
  expect(nextSteps.join('\n')).toContain('guard is a project of its own');
  expect(nextSteps.join('\n')).toMatch(
    /apps\/web is a project of its own.* init --working-directory \S*apps\/web/,
  );
  const path = '.github/workflows/opencode-eval-apps-web.yml';
  expect((await initProject(join(root, 'apps/web'))).written).toContain(`../../${path}`);
  expect(parse(readFileSync(join(root, path), 'utf8')).jobs.evals.steps[1].with).toMatchObject({
    'working-directory': 'apps/web',
    'comment-key': 'apps-web',
  });
  expect((await initProject(join(root, 'apps/web'))).written).toEqual([]);
});
