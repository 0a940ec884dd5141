import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { validateSuite } from '../../src/commands/validate.js';
import { plainLayout } from '../../src/opencode/project/layout.js';
import { readSpelling } from '../../src/opencode/project/spelling.js';
import { installFor, requireFirstSpelling } from '../../src/opencode/version-choice.js';
import { findLayout } from '../../src/run/layout.js';
import { loadSettings } from '../../src/settings/load.js';
import { pathWith } from '../support/programs.js';
import { createProject } from '../support/project.js';

const RULE = { action: 'shell', resource: '*', effect: 'deny' };
const RULES = 'permissions:\n  - { action: shell, resource: "*", effect: deny }';
const AGENT = '.opencode/agents/a.md';
const PLUGIN = '.opencode/plugins/p.ts';
const page = (frontMatter: string) => `---\n${frontMatter}\n---\nWork.`;
const signsIn = (files: object, given?: string) =>
  readSpelling(plainLayout(createProject({ ...files })), given).signs.map(
    ({ file, line, subject }) => `${file}:${line} ${subject}`,
  );
const settingsOf = (workingDirectory: string) =>
  loadSettings({ given: { workingDirectory }, source: 'option' }).settings;

test.each([
  ['permissions', [RULE]],
  ['policies', [{ ...RULE, action: 'tool.use' }]],
  ['agents', { a: { description: 'A' } }],
  ['commands', { go: { template: 'Go' } }],
  ['providers', { lab: { settings: {} } }],
  ['plugins', [{ package: 'x' }]],
  ['skills', ['./skills']],
  ['model', 'a/b#high'],
  ['model', { providerID: 'a', model: 'b' }],
  ['snapshots', false],
  ['websearch', false],
  ['mcp', { servers: { demo: { type: 'local', command: ['x'] } } }],
  ['mcp', { demo: { type: 'local', command: ['x'], codemode: false } }],
  ['compaction', { keep: { tokens: 1 } }],
  ['experimental', { subagent_depth: 2 }],
])('%s: %j is a sign of version 2', (key, value) => {
  expect(signsIn({ 'opencode.json': { [key]: value } })).toEqual([expect.stringContaining(`"${key}`)]);
});

test('what version 1 has too, and slips that version 2 would not follow either, are no sign', () => {
  const config = {
    references: { docs: '../docs' },
    skills: { paths: ['skills'] },
    plugins: [],
    providers: { lab: { npm: 'x', options: {} } },
    agents: { a: { prompt: 'Work' } },
    mcp: { servers: { type: 'local', command: ['x'] }, demo: { type: 'remote', url: 'x', disabled: true } },
    experimental: { policies: [RULE] },
  };
  expect(
    signsIn({
      'opencode.jsonc': `// "permissions": []\n${JSON.stringify(config)}`,
      '.opencode/opencode.json': '[',
      [AGENT]: `${page('permissions:\n  bash: deny\ndisabled: false\nmodel: a/b # cheap')}\n${RULES}`,
      '.opencode/agents/b.md': page(`permissions: [read]\ndescription: |\n  ${RULES.replace('\n', '\n  ')}`),
      '.opencode/commands/go.md': page('subtask: true\nsubagent: explore'),
    }),
  ).toEqual([]);
});

test('a sign is found with its line, however the file is saved', () => {
  expect(
    signsIn(
      {
        '.opencode/opencode.jsonc': '\ufeff{\r\n  // Ours\r\n  "skills": ["s"],\r\n}',
        [AGENT]: `\ufeff${page(`description: Does: this\nargument-hint: [a] [b]\n${RULES}`)}`.replaceAll(
          '\n',
          '\r\n',
        ),
        '.opencode/agent/deep/b.md': page('{ mode: all,\n  "disabled": true }'),
        '.opencode/modes/c.md': page("'model': a/b#high"),
        '.opencode/command/go.md': page('subagent: true'),
      },
      '{"snapshots":false}',
    ),
  ).toEqual([
    '.opencode/opencode.jsonc:3 "skills" as a list',
    'OPENCODE_CONFIG_CONTENT:1 "snapshots"',
    '.opencode/agent/deep/b.md:3 "disabled"',
    `${AGENT}:4 "permissions"`,
    '.opencode/modes/c.md:2 "model" with a variant or as a map',
    '.opencode/command/go.md:2 "subagent"',
  ]);
});

const IMPORT = 'import { Plugin } from "@opencode/plugin";\n';

test.each([
  [true, 'export default { id: "p", async setup(ctx) { use({ server: 1 }, "}", /[}]/) } }'],
  [true, `${IMPORT}export default Plugin.define({ id: "p", effect: run })`],
  [true, 'const plugin: Plugin = { id, setup };\nexport default plugin satisfies Plugin;'],
  [true, 'var a=1,b={id:"p",setup(){}};export{a as x,b as default};'],
  [true, 'export { plugin as default } from "../lib/second.js";'],
  [true, `${IMPORT}export default make("p");`],
  [false, 'export default { id: "p", setup() {}, server: async () => ({}) }'],
  [false, `${IMPORT}export default { ...Plugin.define({ id: "p", setup() {} }), async server() {} }`],
  [false, 'export const P = async () => ({ id: 1, setup() {} });\nexport default P;'],
  [false, '// export default { id, setup }\nexport default make({ id: 1, setup: true });'],
  [false, 'export default { id: "p", tui: async () => { const a = { setup: 1 } } }'],
  [false, 'export { default } from "./p.js";'],
])('only version 2 loads this plugin: %s, %s', (isSign, source) => {
  const lib = { '.opencode/lib/second.ts': 'export const plugin = { id: "p", setup() {} };' };
  expect(signsIn({ [PLUGIN]: source, ...lib })).toHaveLength(Number(isSign));
});

test('plugins count in folders and by any key or setting, and so do the levels above and the config-dir', () => {
  const second = 'export default { id: "p", setup() {} }';
  const root = createProject({
    '.git/HEAD': '',
    [AGENT]: page(RULES),
    'app/opencode-eval.yaml': { 'config-dir': 'global', plugins: ['own'] },
    'app/opencode.json': { plugin: ['./listed.js'] },
    'app/listed.js': second,
    'app/own/server.ts': second,
    'app/global/opencode.json': { permissions: [] },
    'app/global/plugins/folder/index.ts': second,
    'app/global/plugins/lib/index.ts': 'export const shared = 1;',
  });
  expect(readSpelling(findLayout(settingsOf(join(root, 'app')))).signs.map(({ file }) => file)).toEqual([
    'global/opencode.json',
    `../${AGENT}`,
    'listed.js',
    'global/plugins/folder/index.ts',
    'own/server.ts',
  ]);
});

function choose(files: object, { says = '', version = undefined as string | undefined }) {
  const project = createProject({ ...files, bin: `#!/bin/sh\necho ${says}` });
  const path = says ? join(project, 'bin') : undefined;
  chmodSync(join(project, 'bin'), 0o755);
  const { signal } = new AbortController();
  const request = { project, cache: createProject(), environment: {}, signal, path, version };
  // Stands for a machine that has ripgrep.
  vi.stubEnv('PATH', pathWith([], { rg: '' }));
  onTestFinished(() => void vi.unstubAllEnvs());
  return installFor(plainLayout(project), request);
}

test("a project in version 2's spelling gets version 2, and no setting can give it version 1", async () => {
  const files = { [AGENT]: page(RULES) };
  const conflict = `${AGENT}:2: "permissions" is OpenCode 2's spelling, but`;
  await expect(choose(files, { version: '^1.19' })).rejects.toThrow(`${conflict} opencode-version is ^1.19.`);
  await expect(choose(files, { says: '1.19.5', version: '2' })).rejects.toThrow(`${conflict} opencode-path`);
  expect((await choose(files, { says: 'nothing' })).installation.major).toBe(2);
  expect((await choose({}, { says: 'nothing' })).installation.major).toBe(1);
});

test('rules that the chosen version would pass over in silence are named, and stop version 2', async () => {
  const files = {
    'opencode.json': { agents: { c: { permission: { bash: 'deny' } } } },
    [AGENT]: page('permissions:\n  bash: deny'),
    '.opencode/agents/b.md': page('disabled: false\npermission:\n  bash: deny'),
  };
  const ignored = async (says: string) =>
    (await choose(files, { says })).ignoredRules.map((text) => text.replace(/:.* under (\S+)\. .*/, ' $1'));
  const both = ['opencode.json "agents.c.permission"', `${AGENT} "permissions"`];
  expect(await ignored('1.19.5')).toEqual(both);
  await expect(ignored('opencode v2.2.5')).rejects.toThrow(
    /"agents\.c\.permission".*\n.*"permissions".*\n\.opencode\/agents\/b\.md:\d+: .* "permission"/,
  );
});

test("version 2's names for tools under the old key are named on version 1, which has no such tool", async () => {
  const files = {
    'opencode.json': {
      permission: { subagent: 'deny', shell: 'allow' },
      agent: { both: { permission: { shell: 'ask', bash: 'ask' } } },
    },
    [AGENT]: page('permission:\n  shell: { "rm *": deny }'),
  };
  expect((await choose(files, { says: '1.19.5' })).ignoredRules).toEqual([
    expect.stringMatching(/^opencode\.json:3: .*"permission\.subagent"\. Write "task"/),
    expect.stringMatching(/:\d: .*"permission\.shell"\. Write "bash"/),
  ]);
  expect((await choose(files, { says: 'opencode v2.2.5' })).ignoredRules).toEqual([]);
});

test('a workspace is checked up to its repository, and no further', () => {
  const outer = createProject({
    [AGENT]: page(RULES),
    'old/.git/HEAD': '',
    'new/.git/HEAD': '',
    [`new/${AGENT}`]: page(RULES),
    'new/app/a.txt': '',
  });
  requireFirstSpelling(join(outer, 'old'));
  expect(() => requireFirstSpelling(join(outer, 'new/app'))).toThrow(
    /^\.\.\/\.opencode\/agents\/a\.md:2: .*opencode-version: 2`\.$/,
  );
});

test('validate reports the conflict, even before a plugin is built', async () => {
  const project = createProject({
    [AGENT]: page(RULES),
    'opencode-eval.yaml': 'opencode-version: 1\nplugins: dist/plugin.js',
    'evals/a.yaml': { prompt: 'Work', behavior: { mustUseTools: ['read'] } },
  });
  expect((await validateSuite(settingsOf(project))).errors).toEqual([
    { file: AGENT, line: 2, message: expect.stringContaining('opencode-version is 1.') },
  ]);
});
