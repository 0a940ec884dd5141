import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readProjectConfig } from '../../src/opencode/project/config.js';
import { findDefinitions } from '../../src/opencode/project/definitions.js';
import { findLayout } from '../../src/run/layout.js';
import { emptyFolderWarnings, unloadedWarnings } from '../../src/run/unloaded.js';
import { createProject } from '../support/project.js';

afterEach(() => vi.unstubAllEnvs());

function layoutOf(files, settings = {}) {
  const root = createProject({ '.git/HEAD': '', 'app/a.txt': '', ...files });
  const find = () =>
    findLayout({ workingDirectory: join(root, 'app'), skills: [], plugins: [], include: [], ...settings });
  return { root, find };
}

test.each([
  ['nothing of its own', { 'README.md': '', 'node_modules/a': '' }, {}, 'app'],
  ['instructions', { 'AGENTS.md': '' }, {}, ''],
  ['its packages', { 'node_modules/a': '', 'app/package.json': {} }, {}, ''],
  ['its Python workspace', { 'pyproject.toml': '', 'app/pyproject.toml': '' }, {}, ''],
  ['an included file', { 'shared.json': '' }, { include: ['../shared.json'] }, ''],
])('with %s above the project, the workspace starts at the right folder', (_, files, settings, start) => {
  const { root, find } = layoutOf(files, settings);
  expect(find().root).toBe(join(root, start));
});

test('a home folder that is a repository is never copied', () => {
  const { root, find } = layoutOf({ 'AGENTS.md': '' });
  vi.stubEnv('HOME', root);
  expect(find().root).toBe(join(root, 'app'));
});

test.each([
  [{ skills: ['skils'] }, /^skills: "skils" is not a folder\. Paths start at /],
  [{ configDir: 'a.txt' }, /^config-dir: "a\.txt" is not a folder/],
  [{ plugins: ['.'] }, /^plugins: "dist\/main\.js" does not exist.*build before the run/],
  [{ plugins: ['empty.js'] }, /exports nothing/],
  [{ include: ['*.csv'] }, /^include: "\*\.csv" does not exist/],
  [{ include: ['../..'] }, /^include: "\.\.\/\.\." lies outside the repository/],
  [{ include: ['../.git'] }, /a repository of its own/],
])('%j is refused', (settings, message) => {
  expect(
    layoutOf({ 'app/package.json': { main: 'dist/main.js' }, 'app/empty.js': 'export {};' }, settings).find,
  ).toThrow(message);
});

test('a glob names folders, and a setting that loads nothing gets a warning', () => {
  const files = { 'app/p/a/skills/x/SKILL.md': '', 'app/p/b/skills/notes.txt': '' };
  const layout = layoutOf(files, { skills: ['p/*/skills'], configDir: 'p' }).find();
  expect(emptyFolderWarnings(findDefinitions(layout, []), layout)).toEqual([
    'skills: p/b/skills holds nothing that OpenCode loads.',
    'config-dir: p holds nothing that OpenCode loads.',
  ]);
});

test('a missing {file:} is an error only where its owner is in use', () => {
  const config = `{
    "mcp": { "off": { "headers": { "a": "{file:key}" } },
             "on": { "headers": { "a": "{file:key}" } } },
    "provider": { "lab": { "options": { "apiKey": "{file:~/no-such-key}" } } },
    "agent": { "a": { "prompt": "{file:a.md}" }, "b": { "prompt": "{file:b.md}", "disable": true } }
  }`;
  const { find } = layoutOf({
    'app/opencode.json': config,
    'app/.opencode/opencode.json': { mcp: { off: { enabled: false } } },
  });
  const { missing, rewritten } = readProjectConfig(find());
  expect(missing.errors).toEqual([
    { file: 'opencode.json', line: 3, message: expect.stringMatching(/\{file:key\}.*"on" "enabled": false/) },
    { file: 'opencode.json', line: 5, message: expect.stringContaining('{file:a.md}') },
  ]);
  expect(missing.warnings).toMatchObject([{ line: 4 }]);
  expect(rewritten['opencode.json']).not.toContain('{file:');
});

test("the providers of all config files are joined in OpenCode's order", () => {
  const lab = (options) => ({ provider: { lab: { options } } });
  const { find } = layoutOf(
    {
      'app/global/opencode.json': lab({ a: 'global', b: 'global', c: 'global' }),
      'opencode.json': lab({ b: 'root', c: 'root' }),
      'app/opencode.jsonc': lab({ c: 'app' }),
    },
    { configDir: 'global' },
  );
  expect(readProjectConfig(find()).providers).toEqual(lab({ a: 'global', b: 'root', c: 'app' }));
});

test('each file that was not loaded is named with its cure', () => {
  const files = {
    '.opencode/agents/broken.md': '---\nmode: [\n---\n',
    '.opencode/agents/off.md': '---\ndisable: true\n---\n',
    '.opencode/skills/small/skill.md': '---\nname: small\n---\n',
    'command/a.md': 'Do $ARGUMENTS',
    'command/b.md': 'Do',
    'inner/.opencode/agent/c.md': '---\nmode: primary\n---\n',
    'kit/agent/d.md': '---\nmode: primary\n---\n',
    'kit/tools/release.js': 'release();',
    'skills/copy/SKILL.md': '---\nname: loaded\n---\n',
  };
  const layout = layoutOf(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])),
  ).find();
  const known = { agent: new Set<string>(), command: new Set<string>(), skill: new Set(['loaded']) };
  expect(unloadedWarnings(findDefinitions(layout, Object.keys(files)), known, layout)).toEqual([
    expect.stringMatching(/agents\/broken\.md, so .* valid YAML/),
    expect.stringMatching(/small\/skill\.md, so .* must be called SKILL\.md/),
    expect.stringMatching(/command\/a\.md, command\/b\.md, so .* `config-dir: \.`/),
    expect.stringMatching(/agent\/c\.md, so .* `working-directory: inner`/),
    expect.stringMatching(/kit\/agent\/d\.md, so .* would have OpenCode run kit\/tools\/release\.js/),
  ]);
});
