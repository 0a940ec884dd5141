import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import type { Instance, ModelSource } from '../../src/opencode/driver.js';
import { PromptTooLong, UnusableReply } from '../../src/opencode/faults.js';
import type { ProjectConfig } from '../../src/opencode/project/config.js';
import { rememberModels } from '../../src/opencode/v2/home.js';
import { Host } from '../../src/opencode/v2/host.js';
import { openInstance } from '../../src/opencode/v2/instance.js';
import { PlainModels } from '../../src/opencode/v2/plain-models.js';
import { ModelCalls } from '../../src/run/model-calls.js';
import { defaultModel } from '../../src/run/model-check.js';
import { variantOf } from '../../src/run/variant.js';
import { type ModelReply, OVERFLOW, startModelServer, throttled } from '../support/model-server.js';
import { createProject, opencodePath } from '../support/project.js';

const { signal } = new AbortController();
const replies: ModelReply[] = [];
const problems: string[] = [];
const data = createProject({ 'opencode/.keep': '' });
const database = join(data, 'opencode/opencode.db');
const oauth = (name: string, expires: number) => ({
  type: 'oauth',
  methodID: 'oauth',
  access: `${name}-access`,
  refresh: `${name}-refresh`,
  expires,
});
let model: Awaited<ReturnType<typeof startModelServer>>;
let host: Host;
let project: Instance;
let source: ModelSource;
let plain: PlainModels;
let stored: Buffer;
let release: () => void;
const released = new Promise<void>((resolve) => {
  release = resolve;
});

/** Once it has come, all of the catalog is on loopback. */
const catalog = createServer(async (_, response) => {
  await released;
  const entry = (id: string, name: string, input: number, release_date: string) => ({
    id,
    name: id,
    env: [`${id.toUpperCase()}_API_KEY`],
    api: model.provider().lab.options.baseURL,
    npm: '@ai-sdk/openai-compatible',
    models: {
      [name]: {
        id: name,
        name,
        release_date,
        tool_call: true,
        reasoning: false,
        modalities: { input: ['text'], output: ['text'] },
        cost: { input, output: input },
        limit: { context: 99_000, output: 900 },
      },
    },
  });
  const [novel, opencode] = [
    entry('novel', 'agent', 1, '2026-01-01'),
    entry('opencode', 'free', 0, '2026-02-01'),
  ];
  response.end(JSON.stringify({ novel, opencode }));
});

function open(files: Parameters<typeof createProject>[0], scripted = false) {
  const [tmp, additions] = [createProject(), { skills: [], instructions: [] }];
  const options = { shell: '/bin/sh', tmp, home: tmp, scripted, runsPrograms: false, additions };
  return openInstance(host, createProject(files), options);
}

function problemWith(name: string, { offer } = project) {
  const driver = { environment: host.environment };
  const calls = new ModelCalls({ driver, signal } as ConstructorParameters<typeof ModelCalls>[0]);
  return calls.problemWith(name, offer, source.config);
}

const ask = (name: string, system = 'Judge.', onUsage = () => {}) =>
  plain.ask({ model: name, system, prompt: 'Well?', timeoutMs: 60_000, signal, onUsage });

beforeAll(async () => {
  const binary = await opencodePath(2);
  model = await startModelServer(() => replies.shift());
  await new Promise<void>((resolve) => catalog.listen(0, '127.0.0.1', resolve));
  const env = {
    PATH: process.env.PATH,
    HOME: createProject(),
    XDG_DATA_HOME: data,
    OPENCODE_DISABLE_MODELS_FETCH: '1',
  };
  const logins = [
    { integrationID: 'stored', active: true, value: oauth('stored', Date.now() + 240_000) },
    { integrationID: 'stored', active: false, value: { type: 'key', key: 'of-another-account' } },
    { integrationID: 'groq', active: true, value: oauth('old', 1) },
  ].map((login, at) => ({ ...login, id: `cred_${at}`, label: `${at}` }));
  // The real binary writes the user's database.
  execFileSync(binary, ['auth', 'import', '--standalone'], {
    env,
    stdio: 'pipe',
    cwd: env.HOME,
    input: JSON.stringify(logins),
  });
  stored = readFileSync(database);
  vi.stubEnv('XDG_DATA_HOME', data);
  host = new Host({
    binary,
    folder: createProject(),
    environment: {
      PATH: process.env.PATH,
      AWS_PROFILE: 'dummy',
      NOVEL_API_KEY: 'key-of-novel',
      OPENCODE_AUTH_CONTENT: JSON.stringify({ given: { type: 'api', key: 'key-of-the-variable' } }),
      OPENCODE_MODELS_URL: `http://127.0.0.1:${(catalog.address() as AddressInfo).port}`,
    },
    ripgrepFolder: undefined,
    withCatalog: true,
    mark: randomUUID(),
    onSpawn() {},
    onProblem: (message) => problems.push(message),
  });
  vi.unstubAllEnvs();
  const { lab } = model.provider('key-of-the-config');
  const provider = { lab, given: lab, stored: lab, empty: model.provider('{env:EMPTY_KEY}').lab };
  const added = { activation: 'enabled', package: 'aisdk:@ai-sdk/openai-compatible', settings: lab.options };
  const files = {
    'AGENTS.md': 'PROJECT-WORDS',
    'opencode.json': { model: 'lab/agent#high', provider },
    '.opencode/plugins/add.js': `export default { id: 'add', async setup({ provider }) {
      await provider.transform((all) => {
        all.update('added', (entry) => Object.assign(entry, ${JSON.stringify(added)}));
        all.models.update('added', 'judge', () => {});
      });
    } };`,
  };
  project = await open(files, true);
  const config = { providers: { provider }, variables: [] } as unknown as ProjectConfig;
  source = { config, offer: project.offer };
  plain = new PlainModels(host, createProject(), source);
});

afterAll(async () => {
  await host.stop();
  model.close();
  catalog.close().closeAllConnections();
});

it("offers the project's providers under `scripted`, with its model and variant", async () => {
  const { offer } = project;
  expect(Object.keys(offer.described).sort()).toEqual(['added', 'empty', 'given', 'lab', 'stored']);
  expect(offer.providers.map(({ id }) => id)).not.toContain('scripted');
  expect(offer.providers.flatMap(({ keys }) => keys)).toContain('key-of-the-config');
  expect(project.model).toBe('lab/agent');
  const use = { offer, agent: undefined, owner: undefined };
  expect(await variantOf(undefined, { ...use, model: 'lab/agent' })).toEqual({ variant: 'high' });
  expect(await variantOf(undefined, { ...use, model: 'lab/other' })).toEqual({});
});

it('says what a model lacks', async () => {
  const named = async (id: string) =>
    `${id}/${(await project.offer.allProviders()).find((each) => each.id === id).models[0].id}`;
  expect(await problemWith('lab/agent')).toBeUndefined();
  expect(await problemWith(await named('amazon-bedrock'))).toBeUndefined();
  expect(await problemWith('empty/agent')).toContain('Set the variable that its `apiKey` names');
  expect(await problemWith(await named('anthropic'))).toContain('Set ANTHROPIC_API_KEY');
  expect(await problemWith(await named('groq'))).toContain('login for groq, which has expired');
});

it('waits for the catalog for a model that is newer than the binary', async () => {
  const problem = problemWith('novel/agent');
  setTimeout(release, 300);
  expect(await problem).toBeUndefined();
  expect(project.offer.providers.flatMap(({ keys }) => keys)).toContain('key-of-novel');
  expect(await problemWith('lab/agnet')).toMatch(/does not exist. The nearest are: lab\/agent[^.]*\.$/);
});

it('takes the default model that a plugin sets', async () => {
  const instance = await open({
    'opencode.json': { provider: model.provider() },
    '.opencode/plugins/pick.js': `export default { id: 'pick', async setup({ model }) {
      await model.transform((all) => all.default.set('lab', 'other'));
    } };`,
  });
  expect(instance.model).toBe('lab/other');
});

it('gives a session with no model one of the run, and never a free one', async () => {
  const bare = await open({});
  expect([bare.model, bare.offer.described, defaultModel(bare.offer)]).toEqual([
    undefined,
    {},
    'novel/agent',
  ]);
  expect(await problemWith('opencode/free', bare)).toBeUndefined();
  rememberModels(host.environment, ['lab/other', 'novel/agent']);
  await bare.withSession({ listener: {} }, (session) => session.send({ text: 'Go' }, signal));
  expect(model.requests.splice(0).map((request) => request.model)).toEqual(['agent']);
});

it("asks a plugin's provider with a long system text and nothing else", async () => {
  const system = `FIRST ${'"word" '.repeat(45_000)}LAST`;
  expect(await ask('added/judge', system)).toBe('Done.');
  const [request] = model.requests.splice(0);
  expect([request.system === system, request.tools, request.said.length]).toEqual([true, [], 2]);
  expect(request.text.split('FIRST')).toHaveLength(2);
  expect([plain.mayNeedPlugins('added/judge'), plain.mayNeedPlugins('lab/judge')]).toEqual([true, false]);
  expect(await plain.room('lab/small')).toBe(13_600);
});

it('lets a prompt that fills the room through', async () => {
  const prompt = 'word '.repeat(((await plain.room('lab/judge')) * 4) / 5);
  const request = { model: 'lab/judge', system: '', prompt, timeoutMs: 60_000, signal, onUsage() {} };
  expect(await plain.ask(request)).toBe('Done.');
  expect(model.requests.splice(0).map((sent) => sent.prompt.length)).toEqual([prompt.length]);
});

it.each<[ModelReply, new (message: string) => Error]>([
  [{ say: 'Half', finish: 'length' }, UnusableReply],
  [{ say: 'Half of it', drop: { at: 0.6, how: 'close' } }, UnusableReply],
  [OVERFLOW, PromptTooLong],
  [{ status: 400, say: 'Please reduce the length of the messages' }, PromptTooLong],
])('asks a helping model only once after %j', async (reply, fault) => {
  replies.push(reply);
  await expect(ask('lab/judge')).rejects.toThrow(fault);
  expect(model.requests.splice(0)).toHaveLength(1);
});

it('waits for a helping model that is throttled, and counts its reply', async () => {
  replies.push(throttled(1));
  const onUsage = vi.fn();
  expect(await ask('lab/judge', 'Judge.', onUsage)).toBe('Done.');
  expect(onUsage.mock.calls).toMatchObject([[{ cost: 0.002 }]]);
  model.requests.splice(0);
});

it("gives each server the logins, but no token with which to renew the user's", async () => {
  await (await host.connection()).close();
  for (const name of ['given/judge', 'stored/judge', 'novel/agent']) await ask(name);
  expect(model.requests.map(({ headers }) => headers.authorization)).toEqual(
    ['key-of-the-variable', 'stored-access', 'key-of-novel'].map((key) => `Bearer ${key}`),
  );
  expect(host.logins.stored).toMatchObject({ refresh: '' });
  expect(host.secrets).toEqual(
    expect.arrayContaining(['key-of-the-variable', 'stored-access', 'old-refresh']),
  );
  expect(readFileSync(database).equals(stored)).toBe(true);
  expect(problems).toEqual([]);
});
