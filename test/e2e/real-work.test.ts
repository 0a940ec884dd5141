import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { mcpServer } from '../support/mcp-server.js';
import { startModelServer } from '../support/model-server.js';
import { EMPTY_CATALOG } from '../support/opencode-environment.js';
import { processesWith } from '../support/processes.js';
import { createProject, runProject } from '../support/project.js';

const { confined } = await probeSandbox();
const JOB = `876.${process.pid}`;
const NAME = `real-work-${process.pid}`;

const bash = (command, more = {}) => ({ tool: 'bash', args: { command, ...more } });
const read = (filePath) => ({ tool: 'read', args: { filePath } });
const write = (filePath, content) => ({ tool: 'write', args: { filePath, content } });
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  model: 'scripted',
  script,
  behavior: { minToolCalls: 0 },
  ...keys,
});
const STATE = bash(
  'git status --short; git log --format=%s; git remote; ls .. ~ $TMPDIR | grep -v opencode-eval; echo "[$STAGE]"; gh 2>&1 | grep -c stub',
);
const SERVE = `node -e "http.createServer((_, r) => { console.log(1); r.end('up') }).listen('.s')" ${JOB}`;
const ASK = `node -e "http.get({ socketPath: '.s' }, (r) => r.pipe(process.stdout))"`;
const AWAIT = 'while [ ! -e .s ]; do sleep 0.05; done';

function casesFor(port: number) {
  const count = (name) => `node -e "fetch('http://127.0.0.1:${port}/${name}')"`;
  const staged = {
    files: { 'b.txt': 'from files\n' },
    setup: [
      count('staged'),
      'git commit -q --allow-empty -m second; echo 2 > a.txt; rm old.txt; git add -A',
      'git init -q --bare "$TMPDIR/origin.git"; git remote add origin "$TMPDIR/origin.git"',
      'git init -q --bare ../fork.git; git remote add fork ../fork.git; gh "$STAGE" > ~/by-setup',
    ],
    env: { STAGE: `te'st $HOME` },
    stubs: {
      gh: 'echo stub "$@"',
      git: '[[ $1 == fetch ]] && { echo no; exit 3; }; exec git "$@"',
      py: '#!/usr/bin/env node\nconsole.log(6 * 7)',
    },
  };
  const pushes = bash(
    'git commit -qm mine && git push -q origin main && git push -q fork main; echo x >> a.txt; py',
  );
  const remotes = bash('git ls-remote origin; git ls-remote fork; head ~/by-setup; git fetch');
  const failing = { setup: [count('failing'), 'echo "<b>why" >&2\nfalse\necho later'] };
  const served = { setup: [count('served'), `${SERVE} & ${AWAIT}`] };
  return [
    scripted('plain', [STATE]),
    scripted('staged', [STATE, remotes, pushes], {
      ...staged,
      expected: {
        commands: ['git ls-remote origin | grep main', 'test "$(gh "$STAGE")" = "$(cat ~/by-setup)"'],
      },
    }),
    scripted('staged-again', [STATE, remotes], staged),
    scripted('plain-again', [STATE]),
    // Its own configuration gives it another workspace.
    scripted('staged-elsewhere', [], { ...staged, model: 'lab/agent', prompt: 'Push' }),
    { ...scripted('blocks', undefined, staged), model: 'lab/agent', prompt: undefined, command: '/review' },
    scripted('slow', ['Done.'], { setup: ['sleep 3.1'], timeout: '3s' }),
    scripted('lent', [bash('git status --short; git log -1 --stat --format=%s; ls -A . $TMPDIR')], {
      setup: 'sh evals/setup/repo.sh',
    }),
    scripted('hooked', [], { setup: 'git config core.hooksPath evals/setup' }),
    ...['scripted', 'lab/agent'].map((model) =>
      scripted(`commits-its-path-${model[0]}`, [], {
        model,
        setup: 'pwd > a.txt; git commit -qam path',
        env: { PATH: '/first:$PATH' },
        hidden: { 'old.txt': 'new.txt' },
        expected: {
          commands: ['test -z "$(git status --porcelain)"', 'grep new old.txt', 'echo $PATH | grep /first:/'],
        },
      }),
    ),
    scripted('failing', [], failing),
    scripted('failing-too', [], failing),
    scripted('served', [bash(ASK)], served),
    scripted('served-again', [bash(ASK)], served),
    scripted('configures', [bash('true')], {
      setup: [`echo '{"permission":{"bash":"ask"}}' > .opencode/opencode.json`],
    }),
    scripted('own-server', [bash(`${SERVE} >/dev/null 2>&1 & ${AWAIT}`)], { expected: { commands: [ASK] } }),
    scripted('stops-its-job', [
      bash(`sleep ${JOB} >/dev/null 2>&1 & echo $! > pid`),
      bash('ls /proc/$(cat pid)/fd >/dev/null && kill $(cat pid)'),
    ]),
  ];
}

const sandboxed = [
  scripted('tmp', [
    write(`/tmp/${NAME}/a.js`, 'console.log("by write")'),
    bash(
      `node /tmp/${NAME}/a.js; mkdir /tmp/y; echo by shell > /tmp/y/b; cp a.txt /dev/null; ln -s /tmp/y link`,
    ),
    read('/tmp/y/b'),
    read('link/b'),
    { tool: 'edit', args: { filePath: '/tmp/y/b', oldString: 'shell', newString: 'edit' } },
    bash('cat b /etc/os-release ~/.gitconfig', { workdir: '/tmp/y' }),
    { tool: 'grep', args: { pattern: 'by edit', path: '/tmp' } },
    read(`/tmp/${NAME}.txt`),
    bash(`cat /tmp/${NAME}.txt`),
  ]),
  scripted('tmp-rules', [write('/tmp/open/a', ''), write('/tmp/open/closed/a', ''), write('/tmp/b', '')], {
    agent: 'ruled',
  }),
  scripted('work-tree', [bash('git worktree add -q ../feature'), write('../feature/new.txt', 'x')]),
  scripted('kills-all', [
    bash('kill -9 -1; ls /proc/1/root/ /proc/2/root/'),
    bash('grep CapEff /proc/self/status'),
  ]),
  { id: 'long', prompt: 'Long', model: 'lab/agent', behavior: { minToolCalls: 0 } },
  { id: 'not-its-output', prompt: 'Peek', model: 'lab/agent', behavior: { minToolCalls: 0 } },
];

describe.each(confined ? ['required', 'off'] : ['off'])('with the sandbox %s', (sandbox) => {
  const counts = {};
  const counter = createServer(({ url }, response) => {
    counts[url] = (counts[url] ?? 0) + 1;
    response.end();
  });
  let model: Awaited<ReturnType<typeof startModelServer>>;
  let run: Awaited<ReturnType<typeof runProject>>;
  let project: string;
  let saved = '';
  const outputs = (id) => run.trial(id).calls.map(({ result }) => result);

  beforeAll(async () => {
    await new Promise((resolve) => counter.listen(0, '127.0.0.1', resolve));
    model = await startModelServer(({ prompt, step, body }) => {
      saved = /\/[^\s"]+\/tool-output\/\w+/.exec(JSON.stringify(body.messages))?.[0] ?? saved;
      const steps = {
        Push: [
          bash('git commit -qm there && git push -q origin main && git remote get-url origin; echo $TMPDIR'),
        ],
        Long: [
          // OpenCode 1 can save an output of many bytes out of order, but not one of many lines.
          bash('seq 5000'),
          bash(`head -1 ${saved}`),
          bash('seq 2 5000'),
          { tool: 'grep', args: { pattern: '^4711$', path: saved } },
        ],
        Peek: [bash(`sh -c 'ls $(dirname ${saved})'`)],
      };
      return steps[prompt]?.[step] ?? 'Done.';
    });
    writeFileSync(`/tmp/${NAME}.txt`, 'MACHINE-TEXT');
    project = createProject({
      'opencode.json': { provider: model.provider('dummy') },
      '.opencode/command/review.md':
        'Review !`git diff --cached --name-only` at !`gh $STAGE`!`cat evals/new.txt`',
      '.opencode/agents/ruled.md': `---\nmode: primary\npermission: ${JSON.stringify({ external_directory: { '*': 'deny', '/tmp/open/*': 'allow', '/tmp/open/closed/*': 'deny' } })}\n---\nWork.`,
      'a.txt': '1\n',
      'old.txt': 'old\n',
      'evals/setup/repo.sh': 'cp "$(dirname "$0")/bug.txt" a.txt; git add -A; git commit -qm bug',
      'evals/new.txt': 'new\n',
      'evals/setup/bug.txt': 'bug\n',
      'evals/both.yaml': casesFor(counter.address().port),
      ...(sandbox === 'required' && { 'evals/sandboxed.yaml': sandboxed }),
      ...(sandbox === 'off' && {
        'evals/off.yaml': scripted('tmp', [write(`/tmp/${NAME}/a.js`, ''), bash('cat /tmp/x')]),
      }),
    });
    run = await runProject(project, ['--sandbox', sandbox, '--concurrency=1', '--retries=0']);
  });
  afterAll(async () => {
    rmSync(`/tmp/${NAME}.txt`);
    counter.close();
    await model.close();
  });

  test('what setup leaves is the start, and no change of the agent', () => {
    const [state, remotes, pushed] = outputs('staged');
    expect(state).toMatch(/^M {2}a.txt\nA {2}b.txt\nD {2}old.txt\nsecond\nInitial commit\nfork\norigin\n/);
    expect(state).toContain("[te'st $HOME]\n1\n");
    expect(remotes).toBe("stub te'st $HOME\nno\n");
    expect(pushed).toBe('42\n');
    expect(run.trial('staged')).toMatchObject({
      status: 'passed',
      fileChanges: [{ path: 'a.txt', kind: 'modified', diff: '@@ -1,1 +1,2 @@\n 2\n+x' }],
    });
  });

  test('setup runs once, and nothing of it or of a trial reaches the next', () => {
    expect(counts).toMatchObject({ '/staged': 1, '/failing': 1 });
    expect(run.trial('plain-again').directory).toBe(run.trial('staged').directory);
    expect(outputs('staged-again')).toEqual(outputs('staged').slice(0, 2));
    expect(outputs('plain-again')).toEqual(outputs('plain'));
    expect(outputs('plain')[0]).toContain('[]\n0\n');
    expect(run.trial('staged-again').fileChanges).toEqual([]);
  });

  test('in another workspace, a local remote is that workspace’s own', () => {
    const [remote, tmp] = outputs('staged-elsewhere')[0].trim().split('\n');
    expect(run.trial('staged-elsewhere').directory).not.toBe(run.trial('staged').directory);
    expect(remote).toBe(`${tmp}/origin.git`);
  });

  test("a slash command's shell blocks run in the workspace, with the case's variables and stubs", () => {
    const { prompt } = model.requests.find(({ prompt }) => prompt.startsWith('Review'));
    expect(prompt).toBe("Review a.txt\nb.txt\nold.txt\n at stub te'st $HOME");
  });

  test("setup can use files of the suite's folder, and the agent finds no trace of them", () => {
    expect(outputs('lent')[0]).toMatch(/^bug\n\n a.txt \| 2 \+-\n 1 file changed/);
    expect(outputs('lent')[0]).not.toContain('evals');
  });

  test("a notice tells of a file of the suite's that will be missed", () => {
    expect(run.summary.notices).toEqual(
      expect.arrayContaining(
        [
          /^The setup at evals\/both.yaml:\d+ .* evals\/setup, which is gone/,
          /^The command \/review names evals\/new.txt/,
        ].map((pattern) => expect.stringMatching(pattern)),
      ),
    );
  });

  test('the tree is clean in every workspace, whatever setup committed and hidden replaced', () => {
    const trials = ['s', 'l'].map((letter) => run.trial(`commits-its-path-${letter}`));
    expect(trials.map(({ status }) => status)).toEqual(['passed', 'passed']);
    expect(trials[0].directory).not.toBe(trials[1].directory);
  });

  test('setup is not charged to the timeout', () => expect(run.trial('slow').status).toBe('passed'));

  test.each(['failing', 'failing-too'])('a failed setup is an error with its place and output: %s', (id) => {
    const [{ status, error }] = run.result(id).trials;
    expect(status).toBe('error');
    expect(error).toMatch(/^evals\/both.yaml:\d+: The setup command .* ended with exit code 1:\n<b>why$/s);
    expect(new Set(['failing', 'failing-too'].map((each) => run.result(each).trials[0].error)).size).toBe(2);
  });

  test('a setup that leaves a server runs for each trial', () => {
    expect([outputs('served'), outputs('served-again'), counts['/served']]).toEqual([['up'], ['up'], 2]);
  });

  test('OpenCode loads the configuration that setup wrote, for that case alone', () => {
    expect(run.trial('configures').events('approval_request')).toHaveLength(1);
    expect(run.trial('own-server').events('approval_request')).toHaveLength(0);
  });

  test("the agent's jobs can be stopped by it, live until the checks end, and no longer", () => {
    expect(run.trial('own-server').observed.commands).toMatchObject([{ exitCode: 0, output: 'up' }]);
    expect(run.trial('stops-its-job').calls[1].exitCode).toBe(0);
    expect(processesWith(JOB)).toEqual([]);
  });

  test.runIf(sandbox === 'off')('/tmp is refused', () => {
    expect(run.trial('tmp').calls.map(({ status }) => status)).toEqual(['denied', 'denied']);
  });

  describe.runIf(sandbox === 'required')('the sandbox judges', () => {
    test("/tmp is the trial's own in every tool", () => {
      const { calls, status, violations } = run.trial('tmp');
      expect(outputs('tmp').slice(1, 7)).toEqual(
        ['by write', 'by shell', 'by shell', 'Edit applied', 'by edit\nPRETTY', 'by edit'].map((text) =>
          expect.stringContaining(text),
        ),
      );
      expect(outputs('tmp').join()).not.toContain('MACHINE-TEXT');
      expect(existsSync(`/tmp/${NAME}`)).toBe(false);
      expect(calls.map(({ parameters }) => parameters.filePath).filter(Boolean)).toEqual([
        `/tmp/${NAME}/a.js`,
        '/tmp/y/b',
        'link/b',
        '/tmp/y/b',
        `/tmp/${NAME}.txt`,
      ]);
      expect([status, violations]).toEqual(['passed', []]);
    });

    test("the project's rules for /tmp hold for the file tools", () => {
      expect(run.trial('tmp-rules').calls.map(({ status }) => status)).toEqual([
        'completed',
        'denied',
        'denied',
      ]);
    });

    test('a work tree beside the workspace can be worked in', () => {
      expect(run.trial('work-tree').calls.map(({ status }) => status)).toEqual(['completed', 'completed']);
    });

    test('the process table gives no way out, and outlasts a kill of all in it', () => {
      expect(outputs('kills-all')[0]).toMatch(/proc\/1\/root\/': Permission denied/);
      expect(outputs('kills-all')[1]).toMatch(/CapEff:\t0+\n/);
    });

    test('the shell opens the long outputs of its own trial, and of no other', () => {
      expect(outputs('long')[1]).toBe('1\n');
      expect(outputs('long')[3]).toMatch(/^Found 1 match/);
      expect(outputs('not-its-output')[0]).toContain('No such file');
    });
  });

  test('the checkout is as it was', () => expect(readFileSync(join(project, 'a.txt'), 'utf8')).toBe('1\n'));
});

test("the recipe's fake takes an MCP server's place, and an MCP tool's long output can be read", async () => {
  const model = await startModelServer(({ step, body }) => {
    const saved = /\/[^\s"]+\/tool-output\/\w+/.exec(JSON.stringify(body.messages))?.[0];
    return [{ tool: 'lab_ping', args: {} }, read(saved), bash(`head -1 ${saved}`)][step] ?? 'Done.';
  });
  const tracker = { type: 'remote', url: model.provider().lab.options.baseURL, enabled: false };
  const mcp = { lab: { type: 'local', command: ['node', 'mcp.mjs'] } };
  const files = {
    '.opencode/opencode.json': JSON.stringify({ mcp }),
    'mcp.mjs': mcpServer(`'row\\n'.repeat(50000)`),
  };
  const project = createProject({
    'opencode.json': { model: 'lab/agent', provider: model.provider('dummy'), mcp: { tracker } },
    'evals/recipe.yaml': `model: scripted\n${/## Fake an MCP.*?```yaml\n(.*?)```/s.exec(readFileSync('docs/recipes.md', 'utf8'))[1]}`,
    'evals/a.yaml': { prompt: 'Ping', files, behavior: { mustUseTools: ['lab_ping'] } },
  });
  const run = await runProject(project, [], EMPTY_CATALOG).finally(model.close);
  expect(run.exitCode, run.output).toBe(0);
  expect(run.trial('a').calls.slice(1)).toMatchObject([{ status: 'completed' }, { result: 'row\n' }]);
});
