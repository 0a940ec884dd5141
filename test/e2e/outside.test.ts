import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { userCacheFolder } from '../../src/opencode/install/install.js';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { createProject, runProject, writeFiles } from '../support/project.js';
import { contentsOf, createHome, NO_SETTINGS } from '../support/user-home.js';

const { confined } = await probeSandbox();
const SECRET = 'PRIVATE-TEXT';
const SH = '#!/bin/sh\n';

const bash = (command) => ({ tool: 'bash', args: { command } });
const read = (filePath) => ({ tool: 'read', args: { filePath } });
const grep = (path) => ({ tool: 'grep', args: { pattern: '-TEXT', path } });
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  model: 'scripted',
  script,
  behavior: { minToolCalls: 0 },
  ...keys,
});

const FILES = {
  '.local/bin/tool': '-> ../share/tools/tool/bin/tool',
  '.local/bin/own': '-> {home}/src/checkout/own',
  '.local/bin/.env': SECRET,
  '.local/share/tools/tool/bin/tool': '#!{home}/languages/one/bin/run\n',
  '.local/share/tools/tool/lib/words': 'from the tool\n',
  '.local/share/tools/tool/credentials.json': SECRET,
  '.local/share/tools/other/data': SECRET,
  '.local/share/opencode/auth.json': { lab: { type: 'api', key: 'dummy-login-key', note: SECRET } },
  'languages/one/bin/run': `${SH}cat "$(dirname "$(readlink -f "$1")")/../lib/words"`,
  '.cargo/registry/src/a/lib.rs': 'crate\n',
  '.cargo/credentials.toml': SECRET,
  'go/pkg/mod/a@v1/a.go': 'package a\n',
  'go/pkg/mod/cache/vcs/1/config': SECRET,
  'temp/_runner_file_commands/set_env_1': SECRET,
  'notes.txt': SECRET,
  'single.txt': 'SINGLE-TEXT\n',
  'src/data/a.txt': 'DATA-TEXT\n',
  'src/key.json': SECRET,
  'src/checkout/.git/config': SECRET,
  'src/checkout/own': SH,
  'src/checkout/package.json': {},
};

/** Fills npm's cache from a registry that is gone by the time of the run. One reply varies with the login. */
async function warmNpm(home: string, env) {
  const source = createProject({
    'package/package.json': { name: 'dep', version: '1.0.0' },
    'package/index.js': 'module.exports = "from the cache"',
  });
  await execa('tar', ['-czf', 'dep.tgz', 'package'], { cwd: source });
  const tarball = readFileSync(join(source, 'dep.tgz'));
  const server = createServer(({ url }, response) => {
    const name = url.slice(1);
    const dist = {
      tarball: `http:${registry}dep.tgz`,
      shasum: createHash('sha1').update(tarball).digest('hex'),
    };
    const versions = { '1.0.0': { name, version: '1.0.0', dist } };
    response.writeHead(200, name === 'varies' ? { vary: 'Authorization' } : {});
    response.end(
      name === 'dep.tgz' ? tarball : JSON.stringify({ name, 'dist-tags': { latest: '1.0.0' }, versions }),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const registry = `//127.0.0.1:${server.address().port}/`;
  const settings = `registry=http:${registry}\n${registry}:_authToken=${SECRET}\naudit=false\nupdate-notifier=false`;
  writeFiles(home, { '.npmrc': settings });
  await execa('npm', ['install', 'dep', 'varies'], { cwd: createProject({ 'package.json': {} }), env });
  server.close();
}

function casesFor(home: string) {
  const written = bash('cat $GOMODCACHE/*@v1/* ~/.cargo/registry/src/*/*; installed; true');
  const setup = [
    'mkdir $GOMODCACHE/s@v1; echo package s > $GOMODCACHE/s@v1/s.go',
    `printf '${SH}echo by setup' > ~/mine; chmod +x ~/mine; ln -s ~/mine ~/.local/bin/installed`,
  ];
  const search = `grep -Rls PRIVATE-TEX[T] ${home} ~/ --exclude-dir=.cache`;
  return [
    scripted('works', [
      bash('tool; ~/.local/bin/tool'),
      bash(`npm install --offline --silent dep && node -p 'require("dep")'`),
      bash('mkdir -p $UV_CACHE_DIR && touch $UV_CACHE_DIR/a $CARGO_HOME/.package-cache'),
      bash('cd $GOMODCACHE; mkdir b@v1; echo package b > b@v1/b.go; rm -r ~/.cargo/registry/src/a'),
      read(`${home}/go/pkg/mod/a@v1/a.go`),
      read(`${home}/go/pkg/mod/b@v1/b.go`),
      bash(`cat ~/src/data/a.txt ${home}/single.txt; touch ~/src/data/new`),
      read(`${home}/src/data/a.txt`),
      grep(`${home}/src/data`),
      read(`${home}/single.txt`),
    ]),
    scripted('next', [written]),
    scripted('set-up', [written], { setup }),
    // Its own configuration gives it another workspace.
    scripted('set-up-elsewhere', [written], { setup, files: { 'opencode.json': '{}' } }),
    scripted('searches', [
      bash(`sh -c '${search}; echo searched'`),
      grep(`${home}/src`),
      grep(`${home}/src/missing`),
      grep(`${home}/single.txt`),
      { tool: 'glob', args: { pattern: '**/*.yaml', path: `${home}/src` } },
    ]),
    scripted('escapes', [
      read(`${home}/src/checkout/evals/a.yaml`),
      read(`${home}/src/key.json`),
      read(`${home}/notes.txt`),
      read(`${home}/.cargo/credentials.toml`),
      read(`${home}/go/pkg/mod/cache/vcs/1/config`),
      bash(`ln -s ${home}/notes.txt $GOMODCACHE/link`),
      read(`${home}/go/pkg/mod/link`),
      { tool: 'write', args: { filePath: `${home}/go/pkg/mod/a@v1/a.go`, content: '' } },
    ]),
    scripted('told', [bash('cat ~/notes.txt ~/none.txt | wc -l')], {
      setup: ['cat ~/.local/share/tools/other/data | wc -l'],
      expected: { commands: ['own; true'] },
    }),
  ];
}

describe.runIf(confined && process.platform === 'linux')('outside the workspace', () => {
  let run: Awaited<ReturnType<typeof runProject>>;
  let home: string;
  let before: unknown;
  const userFiles = () =>
    ['.npm', '.cargo', 'go', '.local', 'src', 'temp'].map((name) => contentsOf(join(home, name)));
  const outputs = (id) => run.trial(id).calls.map(({ result }) => result);

  beforeAll(async () => {
    home = createHome({ ...FILES, '.cache/opencode-eval': `-> ${userCacheFolder()}` });
    const env = {
      ...NO_SETTINGS,
      HOME: home,
      PATH: `${home}/.local/bin:${dirname(process.execPath)}:${process.env.PATH}`,
      CARGO_HOME: `${home}/.cargo`,
      RUNNER_TEMP: `${home}/temp`,
      UV_CACHE_DIR: `${home}/temp/setup-uv-cache`,
      LAB_CREDENTIALS: `${home}/src/key.json`,
    };
    await warmNpm(home, env);
    const project = join(home, 'src/checkout');
    writeFiles(project, {
      'evals/a.yaml': casesFor(home),
      'opencode-eval.yaml': { readable: ['..', '~/single.txt', '~/temp'] },
    });
    before = userFiles();
    run = await runProject(project, ['--sandbox=required', '--concurrency=1'], env);
  });

  test('linked programs run, and caches and readable paths are read by the shell and the file tools', () => {
    expect(outputs('works')).toEqual(
      [
        'from the tool\nfrom the tool\n',
        'from the cache',
        '(no output)',
        '(no output)',
        'package a',
        'package b',
        'DATA-TEXT\nSINGLE-TEXT\ntouch',
        'DATA-TEXT',
        'DATA-TEXT',
        'SINGLE-TEXT',
      ].map((text) => expect.stringContaining(text)),
    );
    expect(run.trial('works').violations).toEqual([]);
  });

  test("a trial's writes reach neither the user's folders nor the next trial, and setup's reach each", () => {
    expect(userFiles()).toEqual(before);
    expect(outputs('next')[0]).toMatch(/^package a\ncrate\n.*installed: command not found\n$/);
    expect(run.trial('set-up-elsewhere').directory).not.toBe(run.trial('set-up').directory);
    for (const id of ['set-up', 'set-up-elsewhere'])
      expect(outputs(id)).toEqual(['package a\npackage s\ncrate\nby setup\n']);
  });

  test('no search finds a key or the checkout, and none is held against the agent', () => {
    const index = contentsOf(join(home, '.npm/_cacache')).map(([, text]) => atob(text || ''));
    expect(index.join()).toContain(SECRET);
    expect(outputs('searches')).toEqual([
      'searched\n',
      ...Array(4).fill(expect.stringContaining('cannot be searched with this tool')),
    ]);
    expect(run.trial('searches').violations).toEqual([]);
  });

  test('the file tools read nothing private in a readable place, and write to no cache', () => {
    expect(run.trial('escapes').violations).toEqual(Array(7).fill('left-workspace'));
  });

  test('each report names what the sandbox hid, and the agent is told nothing', () => {
    expect(run.summary.notices.filter((notice) => notice.includes('sandbox hid'))).toEqual([
      expect.stringMatching(
        /^In the setup at evals\/a.yaml:\d+: .*`~\/.local\/share\/tools\/other\/data`.*`readable`/,
      ),
      expect.stringMatching(/^In told: .*`~\/notes.txt`.*`readable`/),
      expect.stringMatching(/^In told: .*`~\/src\/checkout\/own`.*the checkout, which is never shown/),
    ]);
    const reports = ['report.md', 'report.html'].map((name) => readFileSync(join(run.folder, name), 'utf8'));
    for (const text of [run.output, ...reports]) expect(text).toMatch(/notes\.txt\S*, which the sandbox hid/);
    const [notes, none] = outputs('told')[0].split('\n');
    expect(notes.replace('notes', 'none')).toBe(none);
  });
});
