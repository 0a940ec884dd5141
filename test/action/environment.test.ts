import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { setUpBubblewrap } from '../../src/action/bubblewrap.js';
import { readInputs } from '../../src/action/inputs.js';
import { setUpGit } from '../../src/action/packages.js';
import { withholdTokens } from '../../src/action/tokens.js';
import { refuseForeignCode } from '../../src/github/trust.js';
import { readWorkflow } from '../../src/github/workflow.js';
import { createProject } from '../support/project.js';

it('reads inputs in any spelling, keeps a misspelt one, and ignores empty and foreign ones', () => {
  const env = {
    INPUT_MIN_PASS_RATE: ' 90 ',
    INPUT_TRESHOLD: '1',
    INPUT_MODEL: '',
    INPUT_BUCKET: 'x',
    INPUT_MERGE: 'a\r\n\nb c\n',
  };
  const { given, merge } = readInputs(env);
  expect(given).toEqual({ 'min-pass-rate': '90', treshold: '1' });
  expect(merge).toEqual(['a', 'b c']);
});

it('takes the tokens out of the environment under every name', () => {
  const env = {
    'INPUT_GITHUB-TOKEN': 'dummy-token',
    CLONE_URL: 'https://x:dummy-token@example.com',
    GH_TOKEN: 'dummy-other',
    ACTIONS_RUNTIME_TOKEN: 'dummy-runtime',
    PROVIDER_KEY: 'dummy-key',
  };
  const { secrets, restoreArtifactToken } = withholdTokens(env, 'dummy-token');
  expect(env).toEqual({ PROVIDER_KEY: 'dummy-key' });
  expect(secrets).toEqual(['dummy-token', 'dummy-other', 'dummy-runtime']);
  restoreArtifactToken();
  expect(Object.keys(env)).toEqual(['PROVIDER_KEY', 'ACTIONS_RUNTIME_TOKEN']);
});

const pullFrom = (repo) => ({ pull_request: { number: 1, head: { repo } } });

it.each([
  ['pull_request_target', pullFrom({ id: 2, full_name: 'acme/shop' }), true],
  ['pull_request_target', pullFrom({ full_name: 'fork/shop' }), true],
  ['pull_request_target', pullFrom(null), true],
  ['pull_request_target', pullFrom({ id: 1 }), false],
  ['pull_request_target', pullFrom({ full_name: 'Acme/Shop' }), false],
  ['pull_request', pullFrom({ id: 2 }), false],
  ['workflow_run', { workflow_run: { head_repository: { id: 2 } } }, true],
  ['workflow_run', { workflow_run: { head_repository: { id: 1 } } }, false],
])('under %s with %j, refuses: %s', (event, payload, refused) => {
  const path = join(createProject({ event: { repository: { id: 1 }, ...payload } }), 'event');
  const workflow = readWorkflow({
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: path,
    GITHUB_REPOSITORY: 'acme/shop',
  });
  if (refused) expect(() => refuseForeignCode(workflow)).toThrow("fork's code");
  else expect(() => refuseForeignCode(workflow)).not.toThrow();
});

describe('setting up bubblewrap', () => {
  const STALE_LISTS = 'case "$*" in *update*) : > "$0.fresh";; *) test -e "$0.fresh";; esac';

  it.each([
    ['a working sandbox', 'github-hosted', [true], ':', []],
    ['a self-hosted runner', 'self-hosted', [false], ':', []],
    ['a missing package', 'github-hosted', [false, true], ':', ['install']],
    ['restricted namespaces', 'github-hosted', [false, false], ':', ['install', 'sysctl']],
    ['stale package lists', 'github-hosted', [false, true], STALE_LISTS, ['install', 'update', 'install']],
    ['a sudo that refuses', 'github-hosted', [false], 'exit 1', ['install', 'update']],
  ])('with %s', async (_, runner, probes, behaviour, expected) => {
    const sudo = `#!/bin/sh\necho "$*" >> "$0.log"\n${behaviour}\n`;
    const bin = createProject({ sudo, 'apt-get': '', 'sudo.log': '' });
    for (const name of ['sudo', 'apt-get']) chmodSync(join(bin, name), 0o755);
    await setUpBubblewrap({
      env: { PATH: bin, RUNNER_ENVIRONMENT: runner },
      platform: 'linux',
      isRoot: false,
      probe: async () => ({ confined: probes.shift() }),
      log: () => {},
      signal: new AbortController().signal,
    });
    expect(readFileSync(join(bin, 'sudo.log'), 'utf8').match(/ (install|update|sysctl)\b/g) ?? []).toEqual(
      expected.map((word) => ` ${word}`),
    );
  });
});

it.each([
  ['apk', 'github-hosted', 'add --no-cache git\n'],
  ['dnf', 'github-hosted', 'install -y git\n'],
  ['apk', 'self-hosted', ''],
])('as root with %s on a %s runner, sets up git by running: %j', async (installer, runner, expected) => {
  const bin = createProject({ [installer]: '#!/bin/sh\necho "$*" >> "$0.log"\n', [`${installer}.log`]: '' });
  chmodSync(join(bin, installer), 0o755);
  const env = { PATH: bin, RUNNER_ENVIRONMENT: runner };
  await setUpGit({ env, platform: 'linux', isRoot: true, log() {}, signal: new AbortController().signal });
  expect(readFileSync(join(bin, `${installer}.log`), 'utf8')).toBe(expected);
});

it('reads a sparse event, and names the file of a broken one', () => {
  const read = (event: string) =>
    readWorkflow({ GITHUB_EVENT_PATH: join(createProject({ 'event.json': event }), 'event.json') });
  expect(read('{"number":7,"pull_request":{"head":null}}').pullRequest).toBe(7);
  expect(read('{"number":7}').pullRequest).toBeUndefined();
  expect(read('').pullRequest).toBeUndefined();
  expect(() => read('{"pull_request":{"number":"x"}}')).toThrow(/event\.json.*pull_request\.number/s);
});
