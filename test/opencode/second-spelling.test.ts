// What is read of a project in version 2's spelling without OpenCode.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { initProject } from '../../src/commands/init/init.js';
import { needsCatalog } from '../../src/opencode/project/catalog-need.js';
import { readProjectConfig } from '../../src/opencode/project/config.js';
import { plainLayout } from '../../src/opencode/project/layout.js';
import { secretValuesIn } from '../../src/run/secret-values.js';
import { createProject } from '../support/project.js';

const plugin = (body = '') => `import { Plugin } from '@opencode/plugin';
export default Plugin.define({ id: 'p', async setup(ctx) { ${body} } });`;
const configOf = (files: object) => readProjectConfig(plainLayout(createProject({ ...files })));
const lab = {
  package: 'aisdk:@ai-sdk/openai-compatible',
  settings: { baseURL: 'https://lab.invalid', apiKey: '{env:LAB_KEY}' },
  models: { m: { cost: [{ input: 1, output: 1 }], limit: { context: 9 } } },
};

test('plugins, servers and skills are found, and paths that leave the project are anchored', () => {
  const outer = createProject({
    'app/opencode.json': {
      model: { providerID: 'lab', model: 'm', variant: 'high' },
      plugins: ['-other', { package: './own', options: {} }, { package: '../shared' }],
      skills: ['kit', '../skills'],
      references: { docs: { path: '../docs' }, near: './docs', far: 'owner/repo' },
      mcp: { timeout: { startup: 1 }, servers: { demo: { type: 'local', command: ['node', 'demo.js'] } } },
    },
    'app/demo.js': '',
    'app/own/package.json': { name: 'own', main: 'old.js', exports: { '.': './new.js' } },
    'app/own/new.js': plugin(),
    'app/.opencode/plugins/found/server.ts': plugin(),
    'shared/index.js': plugin(),
  });
  const project = join(outer, 'app');
  const config = readProjectConfig(plainLayout(project));
  expect(config.programs.map((path) => relative(project, path))).toEqual([
    'own/new.js',
    '../shared/index.js',
    '.opencode/plugins/found/server.ts',
    'demo.js',
  ]);
  expect(config).toMatchObject({ model: 'lab/m', pluginsMayPrompt: false, hasOutsideParts: true });
  expect(config.paths).toEqual(expect.arrayContaining(['own', 'kit', 'demo.js']));
  expect(JSON.parse(config.rewritten['opencode.json'])).toMatchObject({
    plugins: ['-other', { package: './own' }, { package: join(outer, 'shared') }],
    skills: ['kit', join(outer, 'skills')],
    references: { docs: { path: join(outer, 'docs') }, near: './docs', far: 'owner/repo' },
  });
});

test('a plugin that is switched off is no program and no outside part', () => {
  const config = configOf({ 'opencode.json': { plugins: ['-other'] } });
  expect(config).toMatchObject({ runsPrograms: false, hasOutsideParts: false });
});

test.each([
  [false, 'await ctx.session.hook("prompt", (event) => note(event.prompt))'],
  [true, 'await ctx.session.synthetic({ text: "Go on" })'],
  [true, 'const { command } = ctx.session'],
])('a plugin may prompt: %s, %s', (may, body) => {
  expect(configOf({ '.opencode/plugins/p.ts': plugin(body) }).pluginsMayPrompt).toBe(may);
});

test("providers stay as written, with their policies in OpenCode's order and their keys known", () => {
  const policy = (resource: string, action = 'provider.use') => ({ action, resource, effect: 'deny' });
  const providers = { lab: { settings: { apiKey: 'dummy-key' }, headers: { 'X-Token': 'dummy-token' } } };
  const config = configOf({
    'opencode.json': { provider: { old: {} }, policies: [policy('a'), policy('shell', 'tool.use')] },
    '.opencode/opencode.json': { providers, policies: [policy('b')] },
  });
  expect(config.providers).toEqual({
    provider: { old: {} },
    providers,
    policies: [policy('b'), policy('a')],
  });
  expect(new Set(secretValuesIn(JSON.stringify(config.providers)))).toEqual(
    new Set(['dummy-key', 'dummy-token']),
  );
});

test('a file with a key is secret, and a missing one matters only where it is in use', () => {
  const server = { type: 'remote', url: 'x', headers: { a: '{file:gone}' } };
  const { secretFiles, missing } = configOf({
    key: 'dummy-key',
    'opencode.json': {
      providers: { a: { settings: { apiKey: '{file:key}' } }, b: { headers: { a: '{file:gone}' } } },
      mcp: { servers: { off: { ...server, disabled: true }, on: server } },
      agents: { off: { disabled: true, system: '{file:gone}' } },
    },
  });
  expect(secretFiles).toEqual([expect.stringMatching(/\/key$/)]);
  expect(missing).toMatchObject({
    errors: [{ message: expect.stringContaining('server "on" "disabled": true') }],
    warnings: [{ message: expect.stringContaining('provider "b"') }],
  });
});

test('a provider that is described in full needs no catalog', () => {
  const needs = (entry: object) => {
    const project = createProject({ 'opencode.json': { model: 'lab/m#high', providers: { lab: entry } } });
    return needsCatalog(plainLayout(project), [{ model: undefined, files: {} }], []);
  };
  expect([lab, { ...lab, canonical: 'openai' }, { models: lab.models }].map(needs)).toEqual([
    false,
    true,
    true,
  ]);
});

test('init finds the agent, its model and key, and what it may do', async () => {
  const project = createProject({
    'opencode.json': { providers: { lab }, agents: { gone: { disabled: true } } },
    '.opencode/agents/off.md': '---\nmode: primary\ndisabled: true\n---\n',
    '.opencode/agents/talker.md':
      '---\nname: Chat\nmodel:\n  providerID: lab\n  model: m\npermissions:\n  - { action: "*", resource: "*", effect: deny }\n---\n',
    '.opencode/commands/go.md': '---\nsubagent: true\n---\nGo',
  });
  const read = (path: string) => readFileSync(join(project, path), 'utf8');
  expect((await initProject(project)).found.agents).toEqual(['talker']);
  expect(read('evals/first-case.yaml')).toContain('id: answers\nagent: talker');
  expect(read('evals/first-command.yaml').match(/- say/g)).toHaveLength(2);
  expect(read('.github/workflows/opencode-eval.yml')).toContain('secrets.LAB_KEY');
});

test.each([
  ['options: { codemode: false },', 'tool: greet, args: {"who":"example"}'],
  ['', 'tool: read'],
])("init loads a plugin's package with no install, and calls a tool that has %j", async (options, call) => {
  const input = "{ type: 'object', properties: { who: { type: 'string' } } }";
  const project = createProject({
    'package.json': { name: 'greeter', exports: './src/index.ts', dependencies: { '@opencode/plugin': '2' } },
    'src/index.ts': plugin(
      `await ctx.tool.transform((tools) => tools.add({ name: 'greet', input: ${input}, ${options} execute }))`,
    ),
  });
  const { found, nextSteps } = await initProject(project);
  expect(found.plugins).toEqual(['src/index.ts']);
  expect(nextSteps.join()).not.toContain('needs this first');
  expect(readFileSync(join(project, 'evals/first-case.yaml'), 'utf8')).toContain(call);
});
