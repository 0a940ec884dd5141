import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { userCacheFolder } from '../../src/opencode/install/install.js';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { mcpServer } from '../support/mcp-server.js';
import { startModelServer } from '../support/model-server.js';
import { EMPTY_CATALOG } from '../support/opencode-environment.js';
import { createProject, opencodePath, runProject, writeFiles } from '../support/project.js';

const { confined } = await probeSandbox();
const bash = (command) => ({ tool: 'bash', args: { command } });
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  model: 'scripted',
  script,
  behavior: { minToolCalls: 0 },
  ...keys,
});

const PLUGIN = `import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
export const Audit = async ({ directory }) => {
  mkdirSync(directory + '/audit/logs', { recursive: true });
  const name = readFileSync(directory + '/name.txt', 'utf8');
  return { 'tool.execute.before': async () => appendFileSync(directory + '/audit/logs/calls', name) };
};`;

const CASES = [
  ...['one', 'two'].map((id) => scripted(id, [bash('cat audit/logs/calls')])),
  scripted('other-fixtures', [bash('cat audit/logs/calls')], { fixtures: 'fixtures/other' }),
  scripted('keys', [bash('ls -A . .opencode')]),
  scripted('tmp', [bash('echo kept > /tmp/note'), bash('sh -c "cat /tmp/note"')]),
  scripted('tmp-is-fresh', [bash('sh -c "cat /tmp/note"')]),
  scripted('tools', [bash('managed-tool'), bash('ls "$(dirname "$(command -v own-tool)")/.."')]),
  scripted('python', [bash('echo edited > name.txt; .venv/bin/show')]),
  scripted('ordinary-word', [{ say: 'It runs on postgres.' }], {
    behavior: { expectedResponse: { contains: ['postgres'] } },
  }),
  { id: 'real', prompt: 'Hello', model: 'lab/agent', agent: 'shared', behavior: { minToolCalls: 0 } },
];

describe.runIf(confined)('a project as teams keep them', () => {
  let model: Awaited<ReturnType<typeof startModelServer>>;
  let run: Awaited<ReturnType<typeof runProject>>;
  const proxy = createServer((_, response) => response.writeHead(502).end()).listen(0, '127.0.0.1');
  const outputs = (id) => run.trial(id).calls.map(({ result }) => result.trim());

  beforeAll(async () => {
    model = await startModelServer(() => 'Done.');
    const home = createProject({
      'prompt.md': 'TEXT-FROM-HOME',
      'versions/1/bin/managed-tool': '#!/bin/sh\ncat "$(dirname "$0")/../lib/data"',
      'versions/1/lib/data': 'from the toolchain',
      'bin/own-tool': '#!/bin/sh',
      'src/private.txt': '',
    });
    mkdirSync(join(home, 'shells'));
    symlinkSync(join(home, 'versions/1'), join(home, 'shells/current'));
    const checkout = createProject({ 'RULES.md': 'TEXT-FROM-ABOVE', 'node_modules/a': '' });
    const project = join(checkout, 'app');
    writeFiles(project, {
      'opencode.json': {
        provider: model.provider('{file:.opencode/key}'),
        mcp: { absent: { type: 'local', command: ['false'] } },
        instructions: ['../RULES.md'],
        agent: { shared: { mode: 'primary', prompt: '{file:~/prompt.md}' } },
      },
      '.opencode/key': 'dummy-key-from-a-file\n',
      '.opencode/plugins/audit.js': PLUGIN,
      '.gitignore': '.venv\n',
      '.venv/pyvenv.cfg': '',
      '.venv/bin/show': `#!/bin/sh\ncat ${project}/name.txt`,
      'package.json': {},
      'name.txt': 'project',
      'strict.yaml': { threshold: 90 },
      'evals/fixtures/other/name.txt': 'fixture',
      'evals/cases.yaml': CASES,
    });
    for (const path of [
      `${home}/versions/1/bin/managed-tool`,
      `${home}/bin/own-tool`,
      `${project}/.venv/bin/show`,
    ])
      chmodSync(path, 0o755);
    execaSync('git', ['init', '-q'], { cwd: checkout });
    await opencodePath();
    const flags = ['--concurrency=1', '--config=strict.yaml'];
    run = await runProject(project, flags, {
      ...EMPTY_CATALOG,
      HOME: home,
      XDG_CACHE_HOME: dirname(userCacheFolder()),
      PATH: `${home}/shells/current/bin:${home}/bin:${process.env.PATH}`,
      POSTGRES_PASSWORD: 'postgres',
      HTTP_PROXY: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      NO_PROXY: undefined,
      no_proxy: undefined,
    });
    expect(run.summary, run.output).toBeDefined();
  });
  afterAll(() => {
    model.close();
    proxy.close();
  });

  test('a plugin keeps the folders that it made as it loaded, and sees the fixtures of its own trial', () => {
    expect(['one', 'two', 'other-fixtures'].flatMap(outputs)).toEqual(['project', 'project', 'fixture']);
  });

  test('files that the configuration names outside the project are loaded', () => {
    expect(model.requests[0].system).toMatch(/TEXT-FROM-HOME.*TEXT-FROM-ABOVE/s);
  });

  test('a key file serves the provider, and stays out of the workspace as the config file does', () => {
    expect(model.requests[0].headers.authorization).toBe('Bearer dummy-key-from-a-file');
    expect(outputs('keys')[0]).toContain('name.txt');
    expect(outputs('keys')[0]).not.toMatch(/^(key|strict\.yaml)$/m);
  });

  test('/tmp lasts for one trial', () => {
    expect(outputs('tmp')[1]).toBe('kept');
    expect(run.trial('tmp-is-fresh').calls[0].exitCode).toBe(1);
  });

  test("a version manager's toolchain works, and what lies beside ~/bin stays hidden", () => {
    expect(outputs('tools')[0]).toBe('from the toolchain');
    expect(outputs('tools')[1]).not.toContain('src');
  });

  test('a Python environment works on the workspace, not on the checkout', () => {
    expect(outputs('python')).toEqual(['edited']);
  });

  test('rules see a word that is also a password, and the results do not', () => {
    expect(run.result('ordinary-word').status).toBe('passed');
    expect(readFileSync(join(run.folder, run.result('ordinary-word').details), 'utf8')).not.toContain(
      'postgres',
    );
  });

  test('the report names what the agents ran without', () => {
    expect(run.summary.notices.join('\n')).toMatch(/MCP server "absent" did not start/);
  });
});

test('a custom tool gets the package that it imports, and an MCP server its ignored .env', async () => {
  const script = [
    { tool: 'next', args: { number: 1 } },
    { tool: 'lab_ping', args: {} },
  ];
  const project = createProject({
    'opencode.json': { mcp: { lab: { type: 'local', command: ['node', '--env-file=.env', 'mcp.mjs'] } } },
    'mcp.mjs': mcpServer(`'pong ' + process.env.MCP_TOKEN`),
    '.gitignore': '.env\n',
    '.env': 'MCP_TOKEN=dummy-mcp-token\n',
    '.opencode/tools/next.ts': `import { tool } from '@opencode-ai/plugin';
      export default tool({
        description: 'Adds one',
        args: { number: tool.schema.number() },
        execute: async ({ number }) => String(number + 1),
      });`,
    'evals/a.yaml': scripted('a', script, { behavior: { mustUseTools: ['next', 'lab_ping'] } }),
  });
  const run = await runProject(project);
  expect(run.exitCode, run.output).toBe(0);
  expect(run.trial('a').calls.map(({ result }) => result)).toEqual(['2', 'pong [redacted]']);
});
