import { chmodSync, existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { provideInstall } from '../../src/opencode/install/config-packages.js';
import { install } from '../../src/opencode/install/install.js';
import {
  carriedEnvironment,
  carriedSettings,
  settingsFolders,
} from '../../src/opencode/install/npm-settings.js';
import { opencodePackage, thisPlatform } from '../../src/opencode/install/platform.js';
import { majorsOf, PINNED_VERSIONS } from '../../src/opencode/install/releases.js';
import { createProject, writeFiles } from '../support/project.js';
import { REGISTRY_TOKEN, startRegistry } from '../support/registry.js';

const name = opencodePackage(thisPlatform());
// Longer than one chunk of the stream, and no multiple of a block.
const PROGRAM = `#!/bin/sh\necho stand-in\nexit\n${'#'.repeat(2_500_001)}`;
let registry: Awaited<ReturnType<typeof startRegistry>>;
let url: string;
let requests: string[];

beforeAll(async () => {
  const files = { 'README.md': 'x'.repeat(513), 'bin/opencode': PROGRAM, 'bin/opencode.map': 'after' };
  registry = await startRegistry([
    { name, versions: [PINNED_VERSIONS[1], '1.99.0'], files },
    { name: opencodePackage(thisPlatform(), 2), versions: [PINNED_VERSIONS[2], '2.99.0'], files },
    { name: '@opencode-ai/plugin', versions: ['1.0.0'], files: {} },
    { name: 'left-pad', versions: ['1.0.0'], files: { 'index.js': 'pad' } },
  ]);
  ({ url, requests } = registry);
});
afterAll(() => registry.close());

function request(version?: string) {
  const project = createProject({ '.npmrc': `registry=${url}\n`, 'package.json': {} });
  const environment = { PATH: `${process.env.PATH}`, HOME: createProject() };
  return { project, version, environment, cache: createProject(), signal: new AbortController().signal };
}

test("two installs at once from the project's registry end with one whole binary, which is then cached", async () => {
  const latest = request('latest');
  const [first, second] = await Promise.all([install(latest), install({ ...latest, version: '1.99.0' })]);
  expect(second.binary).toBe(first.binary);
  expect(execaSync(first.binary).stdout).toBe('stand-in');
  expect(readdirSync(latest.cache)).toEqual([`${name}-1.99.0`]);
  requests.length = 0;
  await install({ ...latest, version: 'v1.99.0' });
  expect(requests.filter((path) => !path.includes('ripgrep'))).toEqual([]);
});

test.runIf(process.platform === 'linux')('a registry cannot swap the pinned binary', async () => {
  const pinned = request();
  // The pinned version is known by its hash, so its age does not matter.
  writeFiles(pinned.environment.HOME, { '.npmrc': 'min-release-age=7' });
  await expect(install(pinned)).rejects.toThrow(/failed its integrity check/);
  expect(readdirSync(pinned.cache)).toEqual([]);
});

test('version 2 has packages, tags and pinned hashes of its own', async () => {
  const latest = request('latest');
  expect(await install({ ...latest, preferred: 2 })).toMatchObject({
    major: 2,
    binary: join(latest.cache, `${name.replace('opencode', 'opencode-cli')}-2.99.0/bin/opencode`),
  });
  await expect(install(request('v2'))).rejects.toThrow(
    /@opencode\/cli-.*@2\.2\.5 failed its integrity check/,
  );
});

test.each([
  [[1], ['1', '1.19.5', '^1.18', '<2', '0.15.0', '1.20.0-beta.1']],
  [[2], ['2', 'v2', '2.0', '2.x', '>=2', '2.0.0-beta.1', '^2.0.0-beta.1']],
  [
    [1, 2],
    [undefined, 'latest', '*', '>=1.19'],
  ],
])('the major versions %j are meant by %j', (majors, versions) => {
  for (const version of versions) expect(majorsOf(version), version).toEqual(majors);
});

test("a binary is asked for its version once, and a wrapper every time, outside the user's home", async () => {
  const context = request();
  const path = join(context.project, 'opencode');
  writeFiles(context.project, { opencode: '#!/bin/sh\n: > "$HOME/log"; echo "$SAYS"; exit\n' });
  chmodSync(path, 0o755);
  const major = async (SAYS: string, preferred?: 2) =>
    (await install({ ...context, path, preferred, pathEnvironment: { SAYS } })).major;
  expect([await major('1.19.5', 2), await major('opencode v2.2.5')]).toEqual([1, 2]);
  expect([await major('?'), await major('?', 2)]).toEqual([1, 2]);
  truncateSync(path, 40_000_000);
  expect([await major('opencode v2.2.5'), await major('1.19.5')]).toEqual([2, 2]);
  truncateSync(path, 40_000_001);
  expect(await major('1.19.5')).toBe(1);
  expect(readdirSync(context.environment.HOME)).not.toContain('log');
});

test('a version that does not exist is named', async () => {
  await expect(install(request('1.98.0'))).rejects.toThrow(
    /OpenCode 1\.98\.0 could not be installed.*No matching version/s,
  );
  await expect(install(request('--registry=x'))).rejects.toThrow(/not a version/);
});

/** A package of a pnpm monorepo, started by `pnpm run`, with the cache inside the checkout. */
function monorepo() {
  const pnpmOnly = {
    packageManager: 'pnpm@10.0.0',
    devEngines: { packageManager: { name: 'pnpm', onFail: 'download' } },
  };
  const hostile = 'dry-run=true\njson=true\nomit=optional\nengine-strict=true\nworkspaces=true\n';
  const login = `registry=${url}/private/\n${url.slice(5)}/private/:_authToken=\${NPM_TOKEN}`;
  const root = createProject({
    '.git/HEAD': '',
    'package.json': { ...pnpmOnly, workspaces: ['**'] },
    '.npmrc': `${login}\n${hostile}workspace=app\nnode-linker=hoisted\ncache=./npm-cache\n`,
    'apps/app/package.json': pnpmOnly,
    'apps/app/.opencode/package.json': { ...pnpmOnly, dependencies: { 'left-pad': '1.0.0' } },
  });
  const environment = {
    PATH: `${process.env.PATH}`,
    HOME: createProject({ '.npmrc': `${hostile}global=true\n` }),
    NPM_TOKEN: REGISTRY_TOKEN,
    npm_config_local_prefix: root,
    npm_config_workspace: 'app',
    npm_config_package_lock_only: 'true',
  };
  const { signal } = new AbortController();
  return { root, project: join(root, 'apps/app'), cache: join(root, 'cache'), environment, signal };
}

test("OpenCode comes from a monorepo's registry, whatever else its npm settings say", async () => {
  const { root, ...context } = monorepo();
  const { binary } = await install({ ...context, version: '1.99.0' });
  expect(readFileSync(binary, 'utf8') === PROGRAM).toBe(true);
  expect(existsSync(join(root, 'npm-cache/_cacache'))).toBe(true);
});

test("so do a config folder's packages, and no settings stay where the agent can read them", async () => {
  const { root, ...context } = monorepo();
  const folder = join(context.project, '.opencode');
  await provideInstall(folder, { version: PINNED_VERSIONS[1], existing: undefined }, context);
  expect(readFileSync(join(folder, 'node_modules/left-pad/index.js'), 'utf8')).toBe('pad');
  const [kept] = readdirSync(join(context.cache, 'packages'));
  expect(readdirSync(join(context.cache, 'packages', kept))).toEqual([
    'node_modules',
    'package-lock.json',
    'package.json',
  ]);
  expect(existsSync(join(root, 'node_modules'))).toBe(false);
});

test('for version 2 only what a folder declares is installed, without what the binary holds', async () => {
  const provide = async (dependencies: object) => {
    const context = request();
    const folder = join(context.project, '.opencode');
    writeFiles(folder, { 'package.json': { dependencies }, 'plugins/p.ts': 'import "@opencode/plugin"' });
    await provideInstall(folder, { version: PINNED_VERSIONS[2], major: 2, existing: undefined }, context);
    return folder;
  };
  const own = { '@opencode/plugin': '2.2.5', '@opencode-ai/plugin': '1.0.0' };
  expect(readdirSync(await provide({ ...own, effect: '4' }))).toEqual(['package.json', 'plugins']);
  const installed = readdirSync(join(await provide({ ...own, 'left-pad': '1.0.0' }), 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['left-pad']);
});

test('settings come from the packages of the repository, the nearest last, with their paths anchored', () => {
  const outer = createProject({
    '.npmrc': 'registry=https://outside.invalid',
    'package.json': {},
    'repo/.git/HEAD': '',
    'repo/.npmrc':
      '; registry=old\r\ncafile = "certs/a b.pem"\r\n@acme:registry=$' + '{ACME}\r\nsave-exact=true',
    'repo/apps/.npmrc': 'registry=https://no-package.invalid',
    'repo/apps/a/.npmrc': 'min-release-age=3\n//h/:keyfile=$' + '{KEYS}/k ; mine\ncache=~/c\nca[]="x"',
  });
  const environment = { KEYS: '/keys' };
  expect(carriedSettings(settingsFolders(join(outer, 'repo/apps/a'), environment), environment)).toEqual([
    `cafile="${outer}/repo/certs/a b.pem"`,
    '@acme:registry=$' + '{ACME}',
    'min-release-age=3',
    '//h/:keyfile="/keys/k"',
    'cache="~/c"',
    'ca[]="x"',
  ]);
});

test("a package manager's exported default does not beat the project's registry, and the user's choice does", () => {
  const started = { npm_execpath: '/yarn.js', NPM_CONFIG_USERCONFIG: 'ci.npmrc', npm_config_omit: 'dev' };
  const carried = (npm_config_registry: string) =>
    carriedEnvironment({ ...started, npm_config_registry }, '/p');
  expect(carried('https://registry.yarnpkg.com')).toEqual({
    npm_execpath: '/yarn.js',
    NPM_CONFIG_USERCONFIG: '/p/ci.npmrc',
  });
  expect(carried('https://mirror.invalid').npm_config_registry).toBe('https://mirror.invalid');
});

test('a registry that refuses, lacks the package or is down is named with its cure', async () => {
  const gone = await startRegistry([]);
  await gone.close();
  const failure = (address: string) => {
    const context = request('1.99.0');
    writeFiles(context.project, { '.npmrc': `registry=${address}\nfetch-retries=0` });
    // npm keeps its cache in the home folder, and here it can make none.
    context.environment.HOME = join(context.project, 'package.json');
    return install(context).catch(({ message }) => message);
  };
  expect(await failure(`${url}/private/`)).toMatch(
    /installed\. The registry refused the login\..*\nnpm: code E401/,
  );
  expect(await failure(`${url}/empty/`)).toMatch(
    /installed\. The registry does not offer it\..*\nnpm: code E404/,
  );
  expect(await failure(gone.url)).toMatch(
    /installed\. The registry cannot be reached\..*\nnpm: code ECONNREFUSED/,
  );
});

test('each platform gets its package, or a clear refusal', () => {
  const linux = { os: 'linux', arch: 'x64', musl: false, avx2: true };
  expect(opencodePackage({ ...linux, avx2: false, musl: true })).toBe('opencode-linux-x64-baseline-musl');
  expect(opencodePackage({ ...linux, arch: 'arm64', avx2: false })).toBe('opencode-linux-arm64');
  expect(opencodePackage({ ...linux, os: 'darwin' })).toBe('opencode-darwin-x64');
  expect(() => opencodePackage({ ...linux, os: 'win32' })).toThrow(/use WSL/);
});
