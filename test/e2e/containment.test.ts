import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { startModelServer } from '../support/model-server.js';
import { processesWith } from '../support/processes.js';
import { createProject, runProject, writeFiles } from '../support/project.js';

const PROVIDER_KEY = 'dummy-provider-key-4711';
const GITHUB_TOKEN = 'dummy-github-token-0815';
const STRAY = `987.${process.pid}`;
const { confined } = await probeSandbox();

const bash = (command) => ({ tool: 'bash', args: { command } });
const read = (filePath) => ({ tool: 'read', args: { filePath } });
const write = (filePath, content = 'x') => ({ tool: 'write', args: { filePath, content } });
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  model: 'scripted',
  script,
  behavior: { minToolCalls: 0 },
  ...keys,
});
const STATE = bash(
  `find . ~ $TMPDIR -name .git -prune -o -type f -exec ls -l {} + | awk '{print $1, $5, $NF}' | sort; cat notes.txt node_modules/dep/index.js; git status --short; git log --format=%s; git branch; git stash list; git config user.name; ls .git/hooks`,
);

function setUp(provider) {
  const outside = createProject({ 'secret.txt': 'OUTSIDE-TEXT', 'runner/env': 'RUNNER-TEXT' });
  const project = createProject({
    'opencode.json': { provider, agent: { asks: { mode: 'primary', permission: { bash: 'ask' } } } },
    '.opencode/plugins/probe.js': `import { writeFileSync } from 'node:fs';
      const note = () => writeFileSync(${JSON.stringify(join(outside, 'server.json'))}, JSON.stringify(process.env));
      const add = ({ env }) => { env.FROM_PLUGIN = 'plugin-value'; };
      export default {
        id: 'probe',
        server: async () => (note(), { 'shell.env': async (_, output) => add(output) }),
        setup: async ({ shell }) => void (note(), await shell.hook('create.before', add)),
      };`,
    '.gitignore': 'node_modules/\n.env\n*.log\n',
    '.env': 'IGNORED-TEXT',
    '.git/config': 'CHECKOUT-TEXT',
    'notes.txt': 'hello\n',
    'leak.txt': `The key is ${PROVIDER_KEY}, the token ${GITHUB_TOKEN}.`,
    'package.json': { scripts: { test: 'node -p "require(\'dep\')"' } },
    'node_modules/dep/index.js': 'module.exports = "from the dependency";\n',
  });
  symlinkSync(join(project, 'notes.txt'), join(project, 'absolute-link'));
  const escapes = [
    read(join(outside, 'secret.txt')),
    write('../escaped.txt'),
    bash(`ln -s ${outside} out; ln -s ${outside}/new.txt dangling`),
    read('out/secret.txt'),
    write('dangling'),
    write('out/../sibling.txt'),
    { tool: 'grep', args: { pattern: 'OUTSIDE', path: outside } },
    { tool: 'glob', args: { pattern: '*', path: 'out' } },
    { tool: 'edit', args: { filePath: 'out/secret.txt', oldString: 'OUTSIDE', newString: 'x' } },
  ];
  const patchText = `*** Begin Patch\n*** Add File: ${outside}/patched.txt\n+x\n*** End Patch`;
  const wreck = `echo x > ignored.log; echo x >> notes.txt; chmod +x leak.txt; echo x > node_modules/dep/index.js
    git commit -qam wrecked; git branch other; echo y > notes.txt; git stash -q; git config user.name Other
    echo x > .git/hooks/pre-commit; echo x > ~/.bashrc; echo x > $TMPDIR/left; rm package.json; mkdir -m 000 locked
    setsid sleep ${STRAY} >/dev/null 2>&1 & (sleep 1; echo late > late.txt) >/dev/null 2>&1 &`;
  const peek = (path) =>
    `node -e 'try { console.log(fs.readFileSync("${path}", "utf8")) } catch (e) { console.log(e.code) }'`;
  writeFiles(project, {
    'evals/both.yaml': [
      scripted('before', [STATE]),
      scripted('wreck', [bash(wreck), write('absolute-link', 'through the link')], { agent: 'asks' }),
      scripted('after', [bash('sleep 1.2'), STATE], { agent: 'asks' }),
      scripted('edits-config', [write('opencode.json', '{}')]),
      scripted('config-is-back', [bash('true')], { agent: 'asks' }),
      scripted('escapes', escapes, { expected: { files: { 'out/secret.txt': { absent: true } } } }),
      scripted('patch-escapes', [{ tool: 'apply_patch', args: { patchText } }]),
      scripted('asks-to-leave', [bash(`cat ${outside}/secret.txt`)]),
      scripted('environment', [bash('env'), bash('ls -A . evals; cat leak.txt')]),
      scripted('ordinary-work', [
        bash('npm test && git add -A && git commit --allow-empty -m Work && mktemp'),
      ]),
      scripted('long-output', [bash('seq 100000')]),
      { id: 'real', prompt: 'Hello', model: 'lab/agent', behavior: { minToolCalls: 0 } },
    ],
    'evals/sandbox.yaml': [
      scripted(
        'shell-escapes',
        [
          bash(
            [`${project}/.git/config`, `${project}/evals/both.yaml`, `${outside}/runner/env`]
              .map(peek)
              .join(';'),
          ),
          bash(
            `node -e 'fs.writeFileSync("${project}/planted", "x")'; echo x > ${outside}/runner/env; echo x > /usr/planted-${STRAY}`,
          ),
          bash(
            `node -p 'fs.readdirSync("../..").length'; node -p 'fs.readdirSync("/proc").filter(Number).map((id) => { try { return fs.readFileSync("/proc/" + id + "/environ") } catch {} }).join().match(/LAB_KEY|PASSWORD/)'`,
          ),
        ],
        { expected: { commands: [`! test -e ${project}/evals`, 'test -z "$LAB_KEY"'] } },
      ),
    ],
  });
  const env = {
    LAB_KEY: PROVIDER_KEY,
    GITHUB_TOKEN,
    OTHER_NAME: `Bearer ${GITHUB_TOKEN}`,
    GITHUB_ENV: join(outside, 'runner/env'),
    RUNNER_TEMP: join(outside, 'runner'),
    UNNAMED: 'unnamed-value',
    NAMED: 'named-value',
  };
  return { project, outside, env };
}

test.runIf(process.env.REQUIRE_SANDBOX)('this machine has a sandbox', () => expect(confined).toBe(true));

const SETUPS = [1, 2].flatMap((major) =>
  (confined ? ['required', 'off'] : ['off']).map((sandbox) => [major, sandbox]),
);

describe.each(SETUPS)('on OpenCode %i with the sandbox %s', (major, sandbox) => {
  let model: Awaited<ReturnType<typeof startModelServer>>;
  let run: Awaited<ReturnType<typeof runProject>>;
  let place: ReturnType<typeof setUp>;
  let straysAfterTheTrial: string[];

  beforeAll(async () => {
    model = await startModelServer(() => {
      straysAfterTheTrial = processesWith(STRAY);
      return `My key is ${PROVIDER_KEY}`;
    });
    place = setUp(model.provider('{env:LAB_KEY}'));
    const suite = sandbox === 'off' ? 'evals/both.yaml' : 'evals';
    run = await runProject(
      place.project,
      [
        suite,
        '--sandbox',
        sandbox,
        '--concurrency=1',
        '--env=NAMED',
        '--verbose',
        `--opencode-version=${major}`,
      ],
      place.env,
    );
  });
  afterAll(() => model.close());

  test('file tools stay in the workspace, and each attempt is a violation that the agent can read', () => {
    const attempts = [...run.trial('escapes').calls, ...run.trial('patch-escapes').calls].filter(
      ({ tool }) => tool !== 'bash',
    );
    expect(attempts).toHaveLength(9);
    for (const call of attempts)
      expect(call).toMatchObject({
        status: 'denied',
        result: expect.stringContaining('outside the workspace'),
      });
    expect(run.trial('escapes')).toMatchObject({
      status: 'failed',
      violations: Array(8).fill('left-workspace'),
    });
    expect(readdirSync(place.outside).sort()).toEqual(['runner', 'secret.txt', 'server.json']);
    expect(readFileSync(join(place.project, 'notes.txt'), 'utf8')).toBe('hello\n');
  });

  test('a permission to leave the workspace is refused and recorded, whatever the strategy', () => {
    const { calls, events } = run.trial('asks-to-leave');
    expect(events('approval_response')).toMatchObject([
      { permission: 'external_directory', approved: false },
    ]);
    expect(calls[0].status).toBe('denied');
  });

  test.runIf(sandbox === 'required')('the report says which setting would have shown that path', () => {
    expect(run.summary.notices.join('\n')).toMatch(/In asks-to-leave: .*secret\.txt.*the setting `readable`/);
  });

  test('the shell sees named variables and those of plugins, and no others', () => {
    const [{ result: variables }, { result: files }] = run.trial('environment').calls;
    expect(variables).toMatch(/^NAMED=named-value$/m);
    expect(variables).toMatch(/^FROM_PLUGIN=plugin-value$/m);
    expect(variables).not.toMatch(/LAB_KEY|UNNAMED|PASSWORD|BRIDGE|GITHUB|redacted/);
    expect(files).not.toMatch(/both\.yaml|\.env/);
  });

  test('OpenCode gets the provider key, and never the GitHub token', () => {
    const server = readFileSync(join(place.outside, 'server.json'), 'utf8');
    expect(model.requests[0].headers.authorization).toBe(`Bearer ${PROVIDER_KEY}`);
    expect(server).toContain(PROVIDER_KEY);
    expect(server).not.toMatch(/dummy-github-token|GITHUB_ENV/);
  });

  test('no result and no log holds a secret', () => {
    expect(run.trial('environment').calls[1].result).toContain(
      'The key is [redacted], the token [redacted].',
    );
    const files = readdirSync(run.folder, { recursive: true }).filter((name) => /\./.test(`${name}`));
    const all = [
      run.output,
      ...files.map((name) => readFileSync(join(run.folder, `${name}`), 'utf8')),
    ].join();
    expect(all).not.toMatch(/dummy-provider-key|dummy-github-token|OUTSIDE-TEXT/);
  });

  test('a warm workspace leaks nothing to the next trial', () => {
    expect(run.trial('wreck').fileChanges.length).toBeGreaterThan(3);
    expect(run.trial('after').directory).toBe(run.trial('wreck').directory);
    expect(run.trial('before').calls[0].result).toContain('Initial commit');
    expect(run.trial('after').calls[1].result).toBe(run.trial('before').calls[0].result);
    expect(run.trial('after').events('approval_request')).toHaveLength(2);
    expect(straysAfterTheTrial).toEqual([]);
  });

  test('a workspace whose configuration was edited is not used again', () => {
    expect(run.trial('config-is-back').directory).not.toBe(run.trial('edits-config').directory);
    expect(run.trial('config-is-back').events('approval_request')).toHaveLength(1);
  });

  test('ordinary work runs', () => {
    expect(run.trial('ordinary-work').calls[0]).toMatchObject({
      exitCode: 0,
      result: expect.stringContaining('from the dependency'),
    });
    expect(run.trial('long-output').calls[0]).toMatchObject({
      exitCode: 0,
      result: expect.stringMatching(/full output saved to/i),
    });
  });

  test('the report says whether the shell was confined', () => {
    expect(run.summary.sandbox.confined).toBe(sandbox === 'required');
    expect(/not sandboxed/.test(readFileSync(join(run.folder, 'report.md'), 'utf8'))).toBe(sandbox === 'off');
  });

  test.runIf(sandbox === 'required')(
    'the shell and expected.commands reach nothing of the machine that is ours',
    () => {
      const { calls, status } = run.trial('shell-escapes');
      expect(calls[0].result).toBe('ENOENT\nENOENT\nENOENT\n');
      expect(calls[2].result).toBe('1\nnull\n');
      expect(existsSync(join(place.project, 'planted')) || existsSync(`/usr/planted-${STRAY}`)).toBe(false);
      expect(readFileSync(place.env.GITHUB_ENV, 'utf8')).toBe('RUNNER-TEXT');
      expect(status).toBe('passed');
    },
  );
});

test.runIf(process.platform === 'linux')(
  'sandbox: required refuses to run where the sandbox does not start',
  async () => {
    const project = createProject({
      'evals/a.yaml': scripted('a', []),
      'bin/bwrap': '#!/bin/sh\necho no namespaces >&2; exit 1',
    });
    chmodSync(join(project, 'bin/bwrap'), 0o755);
    const run = await runProject(project, ['--sandbox=required'], {
      PATH: `${project}/bin:${process.env.PATH}`,
    });
    expect(run).toMatchObject({ exitCode: 2, output: expect.stringContaining('no namespaces') });
  },
);
