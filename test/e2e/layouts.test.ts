import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createProject, runCli, writeFiles } from '../support/project.js';

const skill = (name) => `---\nname: ${name}\ndescription: About ${name}\n---\nDo it well.\n`;
const agent = (keys = '') => `---\ndescription: Careful\nmode: primary\n${keys}---\nBe careful.\n`;
const BLIND = agent('permission: { read: deny, grep: deny }\n');
const plugin = (answer) => `import { tool } from '@opencode-ai/plugin';
import { greeting } from './greeting.js';
export const Greeter = async () => ({
  tool: {
    greet: tool({
      description: 'Greets someone',
      args: { name: tool.schema.string(), loud: tool.schema.boolean().optional() },
      execute: async ({ name }) => ${answer},
    }),
  },
});`;

const LAYOUTS = [
  {
    layout: 'a project with .opencode/',
    files: { '.opencode/agents/careful.md': agent() },
    settings: {},
    loaded: /Agents: +careful\n/,
    broken: { '.opencode/agents/careful.md': agent('tools: { "*": false }\n') },
    failure: /reads-before-answering/,
  },
  {
    layout: 'a skills repository',
    files: {
      'skills/pdf/SKILL.md': skill('pdf'),
      'skills/office/xlsx/SKILL.md': skill('xlsx'),
      '.cursor/skills/pdf/SKILL.md': skill('pdf'),
      'template/SKILL.md': skill('template'),
    },
    settings: { skills: ['skills'] },
    loaded: /Skills: +pdf, xlsx\n/,
    broken: { 'skills/office/xlsx/SKILL.md': 'Do it well.\n' },
    failure:
      /did not load skills\/office\/xlsx\/SKILL\.md.*needs a `name`[\s\S]*should have loaded the skill xlsx/,
  },
  {
    layout: "someone's global configuration",
    files: {
      'opencode.json': { agent: { aide: { prompt: '{file:~/.config/opencode/prompts/aide.txt}' } } },
      'prompts/aide.txt': 'Help.',
      'agent/careful.md': agent(),
      'command/explain.md':
        '---\ndescription: Explains\nagent: careful\nsubtask: true\n---\nExplain $ARGUMENTS',
      'skill/pdf/SKILL.md': skill('pdf'),
      'plugin/quiet.js': 'export const Quiet = async () => ({});',
    },
    settings: { 'config-dir': '.' },
    loaded: /Agents: +aide, careful\nSkills: +pdf\nCommands: +explain\nPlugins: +plugin\/quiet\.js\n/,
    broken: { 'agent/careful.md': BLIND },
    failure: /reads-before-answering/,
  },
  {
    layout: 'a plugin under development',
    files: {
      'package.json': {
        name: 'opencode-greeter',
        main: 'dist/index.js',
        peerDependencies: { '@opencode-ai/plugin': '*' },
      },
      '.gitignore': 'dist\n',
      'src/index.ts': plugin('greeting + name'),
      'src/greeting.ts': "export const greeting: string = 'Hello, ';",
    },
    settings: { plugins: ['src/index.ts'] },
    loaded: /Plugins: +src\/index\.ts\n/,
    broken: { 'src/index.ts': plugin('greeting.for(name)') },
    failure: /should have called greet/,
  },
  {
    layout: 'a package in a monorepo',
    directory: 'packages/my app',
    files: { '.opencode/agents/careful.md': agent(), 'packages/my app/package.json': {} },
    settings: {},
    loaded: /Agents: +careful\n/,
    broken: { '.opencode/agents/careful.md': BLIND },
    failure: /reads-before-answering/,
  },
];

test.each(LAYOUTS)(
  "init, in $layout, leads to a case that fails when the owner's file is broken",
  async (each) => {
    const { files, directory = '.', settings, loaded, broken, failure } = each;
    const root = createProject(files);
    execaSync('git', ['init', '-q'], { cwd: root });
    const { stdout } = await runCli(root, ['init', '--working-directory', directory]);
    const config = parse(readFileSync(join(root, directory, 'opencode-eval.yaml'), 'utf8'));
    expect(config).toEqual({ suite: 'evals', threshold: 75, ...settings });

    const printed = /Try it with no key: (.*)/.exec(stdout)?.[1] ?? '';
    const env = { NO_COLOR: '1', GITHUB_ACTIONS: undefined };
    const run = () => execa('sh', ['-c', printed], { cwd: root, env, all: true, reject: false });
    const green = await run();
    expect(green.exitCode, green.all).toBe(0);
    expect(green.all.split('Running ')[0]).toMatch(loaded);
    expect(green.all).not.toMatch(/Warning/);

    writeFiles(root, broken);
    const red = await run();
    expect(red.exitCode, red.all).toBe(1);
    expect(red.all).toMatch(failure);
  },
);
