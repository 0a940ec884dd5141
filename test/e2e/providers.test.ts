import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { userCacheFolder } from '../../src/opencode/install/install.js';
import { plainCase } from '../support/lab.js';
import { type ModelRequest, startModelServer } from '../support/model-server.js';
import { EMPTY_CATALOG } from '../support/opencode-environment.js';
import { createProject, REPOSITORY, runProject } from '../support/project.js';

const MET = JSON.stringify({ pass: true, score: 100, expectations: [{ text: 'It works', pass: true }] });
const judged = (id: string, keys = {}) => ({ id, prompt: id, expectations: ['It works'], ...keys });
const commandCase = (id: string, keys = {}) =>
  plainCase(id, { prompt: undefined, command: `/${id}`, ...keys });
const judges = ({ tools }: ModelRequest) => (tools.length === 0 ? MET : 'Done.');

async function labOf(handler: Parameters<typeof startModelServer>[0] = judges) {
  const model = await startModelServer(handler);
  onTestFinished(model.close);
  const { lab } = model.provider();
  return { requests: model.requests, lab, api: lab.options.baseURL };
}

async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A catalog in which every provider is the mock at `api`. Each has its variables, and its models' prices. */
function catalogOf(api: string, providers: Record<string, [string[], Record<string, number>]>) {
  const model = ([id, input]) => [
    id,
    {
      id,
      name: id,
      tool_call: true,
      cost: { input, output: input },
      limit: { context: 99_000, output: 900 },
    },
  ];
  return Object.fromEntries(
    Object.entries(providers).map(([id, [env, prices]]) => {
      const models = Object.fromEntries(Object.entries(prices).map(model));
      return [id, { id, name: id, env, api, npm: '@ai-sdk/openai-compatible', models }];
    }),
  );
}

/** With it, even the free models are on loopback. */
const withFreeModels = (api: string) => ({
  OPENCODE_MODELS_PATH: join(
    createProject({
      'models.json': catalogOf(api, {
        opencode: [['OPENCODE_API_KEY'], { 'big-pickle': 0, paid: 1 }],
        'amazon-bedrock': [['AWS_REGION', 'AWS_BEARER_TOKEN_BEDROCK'], { 'claude-sonnet-4': 1, own: 1 }],
      }),
    }),
    'models.json',
  ),
  XDG_DATA_HOME: createProject(),
  OPENCODE_API_KEY: undefined,
});

test('with no model named and only a cloud login, nothing goes to a free model', async () => {
  const { requests, api } = await labOf((request) =>
    request.prompt === 'delegates' && request.step === 0
      ? { tool: 'task', args: { description: 'Look', prompt: 'subagent', subagent_type: 'general' } }
      : judges(request),
  );
  const project = createProject({
    'opencode.json': {
      agent: { own: { model: 'amazon-bedrock/own' } },
      command: { bare: { template: 'bare' }, owned: { template: 'owned' } },
    },
    '.opencode/plugins/aside.js': `export const Aside = async ({ client }) => ({
      async 'chat.message'(_, { parts }) {
        if (parts[0].text !== 'plugin') return;
        const { data } = await client.session.create({ body: {} });
        await client.session.prompt({ path: { id: data.id }, body: { parts: [{ type: 'text', text: 'aside' }] } });
      },
    });`,
    'evals/cases.yaml': [
      judged('judged'),
      plainCase('delegates'),
      plainCase('plugin'),
      commandCase('bare'),
      commandCase('owned', { agent: 'own' }),
    ],
  });
  const run = await runProject(project, [], { ...withFreeModels(api), AWS_PROFILE: 'dummy' });
  expect(run.exitCode, run.output).toBe(0);
  expect(run.summary.models).toEqual(['amazon-bedrock/claude-sonnet-4', 'amazon-bedrock/own']);
  expect(requests.map(({ prompt }) => prompt)).toEqual(expect.arrayContaining(['subagent', 'aside', 'bare']));
  const others = requests.filter(({ model }) => model !== 'us.claude-sonnet-4');
  expect(others.map(({ model, prompt }) => `${model} ${prompt}`)).toEqual(['own owned']);
});

test('a helping model that needs tools or a plugin stops the run before an agent is paid for', async () => {
  const { requests, api, lab } = await labOf(({ model, headers }) => {
    if (model === 'big-pickle') return { status: 403, say: 'Not with no tools' };
    return headers.authorization === 'Bearer of-the-plugin' ? 'Done.' : { status: 401, say: 'Who are you' };
  });
  const project = createProject({
    'opencode.json': { provider: { lab } },
    '.opencode/plugins/login.js': `export const Login = async () => ({ auth: { provider: 'lab', methods: [],
      loader: async () => ({ fetch: (url, init) => fetch(url, { ...init, headers: { authorization: 'Bearer of-the-plugin' } }) }) } });`,
    'evals/cases.yaml': [
      judged('free', { model: 'opencode/big-pickle' }),
      judged('login', { model: 'lab/agent' }),
      plainCase('read', { model: 'lab/other' }),
    ],
  });
  const login = { lab: { type: 'oauth', access: 'dummy-access', refresh: 'dummy-refresh', expires: 0 } };
  const run = await runProject(project, [], {
    ...withFreeModels(api),
    OPENCODE_AUTH_CONTENT: JSON.stringify(login),
  });
  expect(run.exitCode).toBe(2);
  expect(run.output).toMatch(/judge cannot use opencode\/big-pickle: .*`judge-model`.*Not with no tools/);
  expect(run.output).toMatch(/judge cannot use lab\/agent: .*plugins.*Who are you/);
  expect(run.output).not.toContain('lab/other');
  expect(requests.map(({ prompt }) => prompt)).toEqual(Array(2).fill('Say "ready".'));
});

const VARIANTS = { low: { reasoningEffort: 'low' }, high: { reasoningEffort: 'high' } };

test("a plugin's provider judges without the project's words, and variants reach the wire", async () => {
  const { requests, lab } = await labOf();
  const models = { ...lab.models, agent: { ...lab.models.agent, variants: VARIANTS } };
  const project = createProject({
    'AGENTS.md': 'PROJECT-WORDS',
    'opencode.json': {
      model: 'added/agent',
      agent: { thrifty: { model: 'added/agent', variant: 'low' } },
      command: { go: { template: 'go' }, own: { template: 'own', model: 'added/other' } },
    },
    '.opencode/plugins/add.js': `export const Add = async () => ({
      config(config) { config.provider = { ...config.provider, added: ${JSON.stringify({ ...lab, models })} }; },
      'experimental.chat.system.transform'(_, { system }) { system.push('PLUGIN-WORDS'); },
    });`,
    'evals/cases.yaml': [
      judged('judged', { script: ['Done.'] }),
      plainCase('thrifty', { agent: 'thrifty' }),
      commandCase('go'),
      commandCase('own'),
    ],
  });
  const efforts = () =>
    Object.fromEntries(
      requests
        .splice(0)
        .flatMap(({ prompt, tools, body }) => (tools.length ? [[prompt, body.reasoning_effort]] : [])),
    );

  const plain = await runProject(project, ['--id=judged,thrifty']);
  expect(plain.exitCode, plain.output).toBe(0);
  const seeing = (words: string) =>
    requests.filter(({ text }) => text.includes(words)).map(({ prompt }) => prompt);
  expect(seeing('PROJECT-WORDS').sort()).toEqual(['judged', 'thrifty']);
  expect(seeing('PLUGIN-WORDS').sort()).toEqual(['judged', 'thrifty']);
  expect(plain.trial('judged').judgeUsage.cost).toBe(0.002);
  expect(efforts()).toEqual({ judged: undefined, thrifty: 'low' });
  expect(plain.summary.cases.map(({ variant }) => variant)).toEqual([undefined, 'low']);

  const high = await runProject(project, ['--variant=high'], EMPTY_CATALOG);
  expect(efforts()).toEqual({ judged: 'high', thrifty: 'high', go: 'high', own: undefined });
  expect(high.summary.cases.map(({ variant }) => variant)).toEqual(['high', 'high', 'high', undefined]);
  expect(high.summary.notices).toContainEqual(expect.stringContaining('does not reach the command /own'));
  expect(high.summary.rerunFlags).toEqual(['--variant', 'high']);
  expect(high.result('thrifty').fingerprint).not.toBe(plain.result('thrifty').fingerprint);
  expect(readFileSync(join(high.folder, 'report.md'), 'utf8')).toContain('variant <code>high</code>');
  expect(JSON.parse(readFileSync(join(high.folder, 'resume.json'), 'utf8')).variant).toBe('high');

  const wrong = await runProject(project, ['--variant=hihg'], EMPTY_CATALOG);
  expect(wrong.exitCode).toBe(2);
  expect(wrong.output).toContain('variant: The model added/agent has no variant "hihg". It has: low, high.');
  expect(requests).toEqual([]);
});

test('a credentials file reaches no workspace, shell, judge or result, and OpenCode can still read it', async () => {
  const { requests, lab } = await labOf();
  // The sandbox hides the temporary folder in any case.
  mkdirSync(join(REPOSITORY, 'build'), { recursive: true });
  const outside = join(mkdtempSync(join(REPOSITORY, 'build/login-')), 'credentials');
  onTestFinished(() => rmSync(join(outside, '..'), { recursive: true }));
  writeFileSync(outside, '[default]\naws_secret_access_key = DUMMY-OF-AMAZON\n');
  const bash = (command: string) => ({ tool: 'bash', args: { command } });
  const script = [
    bash(`ls; cat *.json token link; cat < ${outside}`),
    'Done. DUMMY-OF-AZURE DUMMY-OF-AMAZON service_account',
  ];
  const project = createProject({
    'gha-creds-1.json': { type: 'service_account', private_key: 'DUMMY-OF-GOOGLE' },
    'evals/shop/token': 'DUMMY-OF-AZURE',
    'evals/shop/kept.txt': '',
    '.opencode/plugins/add.js': `import { readFileSync } from 'node:fs';
      export const Add = async () => ({ config(config) {
        const apiKey = JSON.parse(readFileSync(process.env.GOOGLE_APPLICATION_CREDENTIALS)).private_key;
        const lab = ${JSON.stringify(lab)};
        config.provider = { ...config.provider, lab: { ...lab, options: { ...lab.options, apiKey } } };
      } });`,
    'evals/cases.yaml': [judged('project', { script }), judged('fixtures', { script, fixtures: 'shop' })],
  });
  symlinkSync('evals/shop/token', join(project, 'link'));
  const run = await runProject(project, ['--model=scripted', '--variant=any', '--judge-model=lab/judge'], {
    ...EMPTY_CATALOG,
    GOOGLE_APPLICATION_CREDENTIALS: 'gha-creds-1.json',
    AZURE_FEDERATED_TOKEN_FILE: join(project, 'link'),
    AWS_SHARED_CREDENTIALS_FILE: outside,
  });
  expect(run.exitCode, run.output).toBe(0);
  expect(run.result('project').variant).toBeUndefined();
  const shown = (id: string) => JSON.stringify(run.trial(id).calls[0]);
  expect(shown('fixtures')).toContain('kept.txt');
  for (const id of ['project', 'fixtures']) {
    expect(shown(id)).toMatch(/token: No such file.*link: No such file/);
    expect(shown(id)).not.toContain('gha-creds');
    if (run.summary.sandbox.confined) expect(shown(id)).not.toContain('aws_secret_access_key');
    expect(run.trial(id).events('assistant_message')[0].text).toBe(
      'Done. [redacted] [redacted] service_account',
    );
  }
  expect(requests.at(-1).headers.authorization).toBe('Bearer DUMMY-OF-GOOGLE');
  const saved = readdirSync(run.folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
  expect([...saved, run.output, ...requests.map(({ text }) => text)].join()).not.toContain('DUMMY-OF');
});

test("the keys of Gemini, Copilot, Azure and Bedrock reach the provider's address", async () => {
  const seen: Record<string, string> = {};
  const address = await serve(({ url, headers }, response) => {
    seen[url.split('/')[1]] = `${headers['x-goog-api-key'] ?? headers['api-key'] ?? headers.authorization}`;
    response.writeHead(400).end('{}');
  });
  const models = {
    google: 'gemini-2.5-flash',
    'github-copilot': 'claude-sonnet-5',
    azure: 'gpt-5.4-mini',
    'amazon-bedrock': 'us.anthropic.claude-sonnet-4-6',
  };
  const entries = Object.entries(models);
  const project = createProject({
    'opencode.json': {
      provider: Object.fromEntries(entries.map(([id]) => [id, { options: { baseURL: `${address}/${id}` } }])),
    },
    'evals/cases.yaml': entries.map(([id, model]) => plainCase(id, { model: `${id}/${model}` })),
  });
  await runProject(project, [], {
    GEMINI_API_KEY: 'dummy-gemini',
    GOOGLE_GENERATIVE_AI_API_KEY: undefined,
    GITHUB_TOKEN: 'dummy-of-the-workflow',
    OPENCODE_AUTH_CONTENT: JSON.stringify({ 'github-copilot': { type: 'api', key: 'dummy-copilot' } }),
    AZURE_API_KEY: 'dummy-azure',
    AWS_BEARER_TOKEN_BEDROCK: 'dummy-bedrock',
  });
  expect(seen).toEqual({
    google: 'dummy-gemini',
    'github-copilot': 'Bearer dummy-copilot',
    azure: 'dummy-azure',
    'amazon-bedrock': 'Bearer dummy-bedrock',
  });
});

test('a model newer than the binary waits for the catalog, which serves the next run too', async () => {
  const { requests, api } = await labOf();
  const catalog = catalogOf(api, { novel: [['NOVEL_API_KEY'], { agent: 1, judge: 1 }] });
  let answers = true;
  const address = await serve(async (_, response) => {
    if (answers) {
      await delay(2500);
      response.end(JSON.stringify(catalog));
    }
  });
  const project = createProject({
    'evals/cases.yaml': judged('new'),
  });
  // A cache of its own, with what is installed already.
  const cache = join(createProject(), 'opencode-eval');
  mkdirSync(cache);
  for (const name of readdirSync(userCacheFolder()).filter((name) => name !== 'catalogs'))
    symlinkSync(join(userCacheFolder(), name), join(cache, name));
  const run = () =>
    runProject(project, ['--model=novel/agent', '--judge-model=novel/judge'], {
      NOVEL_API_KEY: 'dummy-novel',
      OPENCODE_MODELS_URL: address,
      OPENCODE_DISABLE_MODELS_FETCH: undefined,
      XDG_CACHE_HOME: join(cache, '..'),
    });
  expect((await run()).exitCode).toBe(0);
  answers = false;
  expect((await run()).exitCode).toBe(0);
  expect(requests.map(({ model }) => model)).toEqual(['agent', 'judge', 'agent', 'judge']);
});
