import { existsSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { harmlessEnvironment } from '../../src/process/environment.js';
import { HiddenPaths } from '../../src/run/hidden-paths.js';
import { checkReadable, neverShown } from '../../src/run/readable.js';
import { Outside } from '../../src/workspace/outside.js';
import { seatbeltProfile } from '../../src/workspace/seatbelt.js';
import { toolSettings } from '../../src/workspace/tool-settings.js';
import { createProject } from '../support/project.js';
import { createHome, NO_SETTINGS } from '../support/user-home.js';

const SH = '#!/bin/sh\n';
afterEach(() => vi.unstubAllEnvs());

function enter(entries, variables: Record<string, string> = {}) {
  const home = createHome({ 'checkout/.git/HEAD': '', 'checkout/evals/a.yaml': '', ...entries });
  const all = { ...NO_SETTINGS, HOME: home, PATH: '~/.local/bin:/usr/bin:/bin', ...variables };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value?.replaceAll('~', home));
  return home;
}

async function survey(entries, { variables = {}, granted = [], means = 'layers' } = {}) {
  const home = enter(entries, variables);
  const checkout = join(home, 'checkout');
  const outside = await Outside.survey({
    privatePaths: [checkout],
    needed: [],
    allowed: [],
    granted: granted.map((name) => join(home, name)),
    projects: [checkout],
    means,
  });
  const shown = Object.keys(entries).filter(
    (name) => outside.standing(realpathSync(join(home, name))) === 'shown',
  );
  return { home, outside, shown };
}

// In each layout, all is needed but what holds `PRIVATE`.
const LAYOUTS = {
  "uv's tool, with its interpreter": {
    '.local/bin/ruff': '-> {home}/.local/share/uv/tools/ruff/bin/ruff',
    '.local/share/uv/tools/ruff/bin/ruff': '#!{home}/.local/share/uv/tools/ruff/bin/python\n',
    '.local/share/uv/tools/ruff/bin/python': '-> {home}/pythons/3.12/bin/python3',
    '.local/share/uv/tools/ruff/pyvenv.cfg': '',
    '.local/share/uv/tools/ruff/lib/ruff.py': '',
    '.local/share/uv/tools/ruff/uv-receipt.toml': 'index = "https://me:PRIVATE@example.invalid"',
    'pythons/3.12/bin/python3': SH,
    'pythons/3.12/lib/os.py': '',
    'pythons/notes.txt': 'PRIVATE',
    '.local/share/opencode/auth.json': 'PRIVATE',
    '.local/share/other/data': 'PRIVATE',
  },
  "npm's global package": {
    '.local/bin/tsc': '-> ../../.npm-global/lib/node_modules/typescript/bin/tsc',
    '.npm-global/lib/node_modules/typescript/bin/tsc': '#!/usr/bin/env node\n',
    '.npm-global/lib/node_modules/dependency/index.js': '',
    '.npm-global/etc/npmrc': '_authToken=PRIVATE',
  },
  'a wrapper script': {
    '.local/bin/tool': `${SH}. "$HOME/.keys.sh"\nKEY=$($HOME/get-key)\nDIR="$HOME/.local/opt/tool"\nexec java -jar "\${DIR}/tool.jar" --key ~/key "$@"`,
    '.local/opt/tool/tool.jar': '',
    '.local/opt/tool/plugins/a.jar': '',
    '.local/opt/tool/credentials.json': 'PRIVATE',
    '.keys.sh': `${SH}PRIVATE`,
    'get-key': `${SH}PRIVATE`,
    key: 'PRIVATE',
  },
  "pnpm's wrapper": {
    '.local/bin/tool': `${SH}basedir=$(dirname "$(echo "$0")")\nexec node "$basedir/../../g/.pnpm/t/node_modules/t/cli.js" "$@"`,
    'g/.pnpm/t/node_modules/t/cli.js': '',
    'g/.pnpm/u/node_modules/u/index.js': '',
    'g/.npmrc': 'PRIVATE',
  },
  'programs that lie among other things': {
    '.local/bin/a': '-> {home}/Downloads/a',
    '.local/bin/b': '-> {home}/.b/b',
    '.local/bin/c': '-> {home}/.local/share/c',
    '.local/bin/d': '-> {home}/d',
    '.local/bin/.env': 'PRIVATE',
    'Downloads/a': SH,
    'Downloads/tax.pdf': 'PRIVATE',
    '.b/b': SH,
    '.b/config': 'PRIVATE',
    '.local/share/c': SH,
    '.local/share/history': 'PRIVATE',
    d: SH,
    'lib/mine': 'PRIVATE',
  },
  "a link into the user's sources": {
    '.local/bin/mine': '-> {home}/src/mine/bin/mine',
    'src/mine/bin/mine': SH,
    'src/mine/lib/a.sh': '',
    'src/mine/.env': 'PRIVATE',
    'src/mine/conf/production': 'PRIVATE',
    'src/mine/.git/config': 'PRIVATE',
  },
  'a conda environment': {
    '.local/bin/gcc': '-> {home}/conda/bin/gcc',
    'conda/bin/gcc': SH,
    'conda/conda-meta/history': '',
    'conda/x86_64-conda-linux-gnu/sysroot/a': '',
    'conda/ssl/cacert.pem': '',
    'conda/.condarc': 'PRIVATE',
    'conda/envs/other/a': 'PRIVATE',
  },
  'caches, and what lies beside and in them': {
    '.cargo/registry/src/a/lib.rs': '',
    '.cargo/credentials.toml': 'PRIVATE',
    '.npm/_cacache/index-v5/aa/plain': '{"url":"https://example.invalid/@a/b"}',
    '.npm/_cacache/index-v5/aa/varies': '{"reqHeaders":{"authorization":"Bearer PRIVATE"}}',
    '.npm/_logs/debug.log': 'PRIVATE',
    'go/pkg/mod/a@v1/a.go': '',
    'go/pkg/mod/cache/vcs/1/config': 'PRIVATE',
    'go/src/mine/a.go': 'PRIVATE',
    '.cache/uv/archive-v0/theirs/a.py': '',
    '.cache/uv/archive-v0/mine/a.py': 'PRIVATE',
    '.cache/uv/sdists-v9/path/1/2/mine.whl': 'PRIVATE',
    '.cache/ms-playwright/chromium-1200/chrome': '',
    '.cache/ms-playwright/mcp-chrome-profile/Cookies': 'PRIVATE',
    '.gradle/caches/modules-2/a.jar': '',
    '.gradle/gradle.properties': 'PRIVATE',
    '.m2/repository/a.jar': '',
    '.m2/settings.xml': 'PRIVATE',
  },
};

test.each(Object.entries(LAYOUTS))('shows what is needed, and no more: %s', async (_, entries) => {
  const link = { '.cache/uv/sdists-v9/path/1/2/mine': '-> ../../../../archive-v0/mine' };
  const { shown } = await survey({ ...entries, ...link, '.cache/uv/archive-v0/mine/b.py': 'PRIVATE' });
  expect(shown).toEqual(Object.keys(entries).filter((name) => !entries[name].includes('PRIVATE')));
});

test('no link, script or variable leads into the checkout or to a key', async () => {
  const { shown } = await survey(
    {
      '.local/bin/own': '-> {home}/checkout/bin/own',
      '.local/bin/wraps': `${SH}exec {home}/checkout/bin/own "$@"`,
      '.local/bin/key': '-> {home}/.ssh/id',
      '.local/bin/notes': '-> {home}/notes',
      'checkout/bin/own': SH,
      'checkout/.go/a': '',
      '.ssh/id': SH,
      notes: '',
    },
    { variables: { GOCACHE: '~/checkout/.go', UV_CACHE_DIR: '~' } },
  );
  expect(shown).toEqual(['.local/bin/wraps']);
});

test('a profile is reached through each of its links', async () => {
  const { home, outside } = await survey(
    { '.nix-profile': '-> .local/state/profile', '.local/state/profile': '-> /usr' },
    { variables: { PATH: '~/.nix-profile/bin' } },
  );
  expect(outside.view.links).toEqual([
    [`${home}/.nix-profile`, '.local/state/profile'],
    [`${home}/.local/state/profile`, '/usr'],
  ]);
});

test('a readable home keeps its keys, the checkout and the files of the runner, on macOS too', async () => {
  const entries = {
    'data.txt': '',
    '.aws/credentials': '',
    '.local/share/opencode/auth.json': '',
    'checkout/a': '',
    'temp/made-by-a-step': '',
    'temp/_runner_file_commands/set_env_1': '',
    'temp/git-credentials-1.config': '',
  };
  const options = { granted: ['.', 'temp'], variables: { RUNNER_TEMP: '~/temp' }, means: 'rules' };
  const { home, outside, shown } = await survey(entries, options);
  expect(shown).toEqual(['data.txt', 'temp/made-by-a-step']);
  const rules = seatbeltProfile({ own: ['/t'], tmp: '/t' }, outside.view).split('\n');
  const denial = rules.indexOf(`(deny file-read-data file-read-xattr (subpath "${home}/checkout"))`);
  expect(denial).toBeGreaterThan(rules.findLastIndex((rule) => rule.includes(`(subpath "${home}")`)));
});

test.each(['rules', 'none'])(
  'with no mounts (%s), variables lead to the trial, and Go reads its downloads',
  async (means) => {
    const variables = { GOMODCACHE: '~/mod', CARGO_HOME: '~/.cargo', UV_CACHE_DIR: '~/none', GOPROXY: 'off' };
    const entries = {
      'mod/cache/download/a': '',
      '.npm/_cacache/a': '',
      '.cache/ms-playwright/webkit-1/a': '',
    };
    const { home, outside } = await survey(entries, { variables, means });
    const own = createProject();
    outside.home.furnish(own);
    expect(outside.view.caches).toEqual([]);
    expect(outside.home.variables(own, {})).toMatchObject({
      GOMODCACHE: `${own}/go/pkg/mod`,
      CARGO_HOME: `${own}/.cargo`,
      UV_CACHE_DIR: `${own}/.cache/uv`,
      GOPROXY: `file://${home}/mod/cache/download,off`,
    });
    expect(['go', '.npm'].filter((name) => existsSync(join(own, name)))).toEqual([]);
    expect(readlinkSync(`${own}/.cache/ms-playwright/webkit-1`)).toBe(
      `${home}/.cache/ms-playwright/webkit-1`,
    );
  },
);

test("pnpm gets the store from which the project's packages came, though it is gone", async () => {
  const state = { 'checkout/node_modules/.modules.yaml': '{\n  "storeDir": "{home}/gone/v10",\n}' };
  const { home, outside } = await survey(state);
  const own = createProject();
  outside.home.furnish(own);
  expect(outside.view.caches).toContain(`${home}/gone`);
  expect(readFileSync(`${own}/.config/pnpm/rc`, 'utf8')).toBe(`store-dir=${home}/gone\n`);
});

describe('registry settings', () => {
  test.each([
    ['GOPROXY', 'https://a.invalid/go,direct', true],
    ['GOFLAGS', '-mod=mod -tags=e2e', true],
    ['npm_config_registry', 'https://a.invalid/artifactory/api/npm/npm-remote/', true],
    ['UV_DEFAULT_INDEX', 'mirror=https://a.invalid/simple', true],
    ['GOPROXY', 'https://a.invalid,https://me:word@b.invalid', false],
    ['GOFLAGS', '-ldflags=-X=main.key=abc', false],
    ['PIP_INDEX_URL', 'https://token@a.invalid/simple', false],
    ['PIP_INDEX_URL', 'https://a.invalid/Xk29fLq81mZp04Rt/simple', false],
    ['UV_INDEX_URL', 'https://a.invalid/simple?sig=1', false],
    ['npm_config__authToken', 'abc', false],
  ])('%s=%s passes: %s', (name, value, passes) => {
    expect(name in harmlessEnvironment({ [name]: value }, [])).toBe(passes);
  });

  test('a token line is carried when `env` names its variable', () => {
    const line = (name) => `//a.invalid/:_authToken=\${${name}}\n`;
    enter({ '.npmrc': line('NAMED') + line('OTHER') });
    expect(toolSettings(['NAMED'])).toEqual({ '.npmrc': line('NAMED') });
  });

  test('files are carried without their logins', () => {
    enter({
      '.npmrc':
        'registry=https://a.invalid/ ; was PRIVATE\r\n@b:registry=https://u:PRIVATE@b.invalid\n//a.invalid/:_authToken=PRIVATE\n  _auth=PRIVATE',
      '.config/go/env': 'GOPROXY=off\nGOAUTH=PRIVATE\n',
      '.config/pip/pip.conf':
        '[global]\nindex-url = https://a.invalid\nextra-index-url =\n  https://b.invalid\n  https://u:PRIVATE@c.invalid\n',
      '.config/uv/uv.toml':
        'find-links = [\n  "/a",\n]\n[[index]]\nname = "b"\nurl = "https://PRIVATE@b.invalid"\n[[index]]\nurl = "https://c.invalid"',
      '.cargo/config.toml':
        '[env]\nregistry = "PRIVATE"\n[source.crates-io]\n  replace-with = "a"\n[registries.a]\n  index = "sparse+https://a.invalid/"\n  token = "PRIVATE"',
      '.config/mise/config.toml': '[env]\nA = "PRIVATE"\n[tools]\nnode = "22"',
    });
    expect(toolSettings([])).toEqual({
      '.npmrc': 'registry=https://a.invalid/\n',
      '.config/go/env': 'GOPROXY=off\n',
      '.config/pip/pip.conf': '[global]\nindex-url = https://a.invalid\n',
      '.config/uv/uv.toml': 'find-links = [\n  "/a",\n]\n[[index]]\nurl = "https://c.invalid"\n',
      '.cargo/config.toml':
        '[source.crates-io]\nreplace-with = "a"\n[registries.a]\nindex = "sparse+https://a.invalid/"\n',
      '.config/mise/config.toml': '[tools]\nnode = "22"\n',
    });
  });
});

test.each([
  ['~/missing', /does not exist/],
  ['~/checkout', /part of the checkout.*`include`/],
  ['~/link/evals', /part of the checkout/],
  ['~/suite/hidden', /part of the suite/],
  ['~/key.json', /or a key file/],
  ['~/.ssh/config', /a place for keys/],
  ['/tmp', /belongs to other programs/],
  ['/dev', /belongs to other programs/],
])('readable refuses %s', (path, message) => {
  const home = enter({ link: '-> checkout', 'suite/hidden/a': '', 'key.json': '', '.ssh/config': '' });
  const settings = { workingDirectory: `${home}/checkout`, suite: ['../suite'] };
  const never = neverShown(settings, [`${home}/key.json`]);
  expect(() => checkReadable([home], never)).not.toThrow();
  expect(() => checkReadable([path.replace('~', home)], never)).toThrow(message);
});

test.each([
  ['cat ~/a.txt | wc', 0, 'cat: /s/00001/home/a.txt: No such file or directory\n0', '~/a.txt'],
  ['test -f "$HOME"/a.txt', 1, '(no output)', '~/a.txt'],
  ['make', 2, "Error: ENOENT, open '{home}/my notes/b'", '~/my notes/b'],
  ['own; echo', 0, 'bash: line 1: own: command not found', '~/checkout/own'],
  ['own', 127, 'sh: 1: own: not found', '~/checkout/own'],
  ['cat ~/none', 1, 'cat: /s/00001/home/none: No such file or directory', undefined],
  ['none', 127, 'bash: none: command not found', undefined],
  ['echo {home}/a.txt', 0, '{home}/a.txt', undefined],
  ['echo x > ~/a.txt; npm test', 1, '1 test failed', undefined],
  ['ls /tmp ~/ /etc/passwd ~/.npmrc; false', 1, '', undefined],
])('`%s` with exit code %i and the output %j is blamed on %s', async (command, exitCode, output, path) => {
  const { home, outside } = await survey({
    'a.txt': '',
    'my notes/b': '',
    '.npmrc': 'fund=false',
    '.local/bin/own': '-> {home}/checkout/own',
    'checkout/own': SH,
  });
  const paths = new HiddenPaths(outside, { checkout: [`${home}/checkout`], others: [] }, '/s');
  const filled = (text) => text.replace('{home}', home);
  const sentences = paths.inCommand({ command: filled(command), exitCode, output: filled(output) });
  expect(sentences.map((sentence) => /`(.*?)`/.exec(sentence)[1])).toEqual(path ? [path] : []);
});
