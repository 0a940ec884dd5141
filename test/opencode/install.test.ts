import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { install, PINNED_VERSION } from '../../src/opencode/install/install.js';
import { opencodePackage, thisPlatform } from '../../src/opencode/install/platform.js';
import { createProject } from '../support/project.js';

const name = opencodePackage(thisPlatform());
const requests: string[] = [];
const registry = createServer();
let url: string;

beforeAll(async () => {
  await new Promise<void>((resolve) => registry.listen(0, '127.0.0.1', resolve));
  url = `http://127.0.0.1:${(registry.address() as AddressInfo).port}`;
  const folder = createProject({
    'package/package.json': { name, version: '9.0.0' },
    'package/bin/opencode': '#!/bin/sh\necho stand-in',
  });
  execaSync('tar', ['-czf', 'package.tgz', 'package'], { cwd: folder });
  const archive = readFileSync(join(folder, 'package.tgz'));
  const dist = {
    tarball: `${url}/package.tgz`,
    integrity: `sha512-${createHash('sha512').update(archive).digest('base64')}`,
  };
  const versions = Object.fromEntries(
    [PINNED_VERSION, '9.0.0'].map((version) => [version, { name, version, dist }]),
  );
  registry.on('request', (request, response) => {
    requests.push(request.url ?? '');
    if (request.url === '/package.tgz') response.end(archive);
    else if (request.url === `/${name}`)
      response.end(JSON.stringify({ name, versions, 'dist-tags': { latest: '9.0.0' } }));
    else response.writeHead(404).end('{}');
  });
});
afterAll(() => registry.close());

function request(version?: string) {
  const project = createProject({ '.npmrc': `registry=${url}\n`, 'package.json': {} });
  const environment = { PATH: `${process.env.PATH}`, HOME: createProject() };
  return { project, version, environment, cache: createProject(), signal: new AbortController().signal };
}

test("two installs at once from the project's registry end with one whole binary, which is then cached", async () => {
  const latest = request('latest');
  const [first, second] = await Promise.all([install(latest), install({ ...latest, version: '9.0.0' })]);
  expect(second.binary).toBe(first.binary);
  expect(execaSync(first.binary).stdout).toBe('stand-in');
  expect(readdirSync(latest.cache)).toEqual([`${name}-9.0.0`]);
  requests.length = 0;
  await install({ ...latest, version: 'v9.0.0' });
  expect(requests.filter((path) => !path.includes('ripgrep'))).toEqual([]);
});

test.runIf(process.platform === 'linux')('a registry cannot swap the pinned binary', async () => {
  const pinned = request();
  await expect(install(pinned)).rejects.toThrow(/failed its integrity check/);
  expect(readdirSync(pinned.cache).filter((folder) => folder.startsWith('opencode'))).toEqual([]);
});

test('a version that does not exist is named', async () => {
  await expect(install(request('8.0.0'))).rejects.toThrow(
    /OpenCode 8\.0\.0 could not be installed.*No matching version/s,
  );
  await expect(install(request('--registry=x'))).rejects.toThrow(/not a version/);
});

test('each platform gets its package, or a clear refusal', () => {
  const linux = { os: 'linux', arch: 'x64', musl: false, avx2: true };
  expect(opencodePackage({ ...linux, avx2: false, musl: true })).toBe('opencode-linux-x64-baseline-musl');
  expect(opencodePackage({ ...linux, arch: 'arm64', avx2: false })).toBe('opencode-linux-arm64');
  expect(opencodePackage({ ...linux, os: 'darwin' })).toBe('opencode-darwin-x64');
  expect(() => opencodePackage({ ...linux, os: 'win32' })).toThrow(/use WSL/);
});
