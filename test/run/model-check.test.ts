import { readFileSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { providerTable, TABLE, withBareOpenCode } from '../../scripts/provider-table.js';
import type { ModelOffer, Provider } from '../../src/opencode/driver.js';
import { isGitHubToken } from '../../src/opencode/provider-keys.js';
import { offerIn } from '../../src/opencode/v1/offer.js';
import { defaultModel, modelProblem } from '../../src/run/model-check.js';
import { createProject } from '../support/project.js';

// The built-in catalog of the real binary, whole. No model is called.

const PLACE = /_(REGION|LOCATION|PROJECT|HOST|URL|NAME|ACCOUNT|(ACCOUNT|GATEWAY|PRODUCT|PROJECT)_ID)$/;
const context = { variables: [], isWithheld: isGitHubToken };

let catalog: Provider[];
let bare: ModelOffer;
let table: string;

const dummies = (names: string[]) => Object.fromEntries(names.map((name) => [name, 'dummy']));
const offerWith = (variables: Record<string, string>) =>
  withBareOpenCode(variables, async (host, directory) => ({
    ...offerIn(host, directory, await host.load(directory, false), 0),
    allProviders: async () => catalog,
  }));

/** By provider, what the check says of a model of it that costs money. */
async function problemsIn(offer: ModelOffer): Promise<Record<string, string | undefined>> {
  const problemOf = async ({ id }: Provider) => {
    const { defaultModel = 'claude-sonnet-4-6' } = [...offer.providers, ...catalog].find(
      (each) => each.id === id,
    );
    return [id, await modelProblem(`${id}/${defaultModel}`, offer, context)];
  };
  return Object.fromEntries(await Promise.all(catalog.map(problemOf)));
}

const idsWith = (problems: object, isRefused: boolean) =>
  Object.keys(problems)
    .filter((id) => (problems[id] !== undefined) === isRefused)
    .sort();

beforeAll(async () => {
  vi.stubEnv('XDG_DATA_HOME', createProject());
  await withBareOpenCode({}, async (host, directory) => {
    bare = offerIn(host, directory, await host.load(directory, false), 0);
    catalog = (await bare.allProviders()).filter(({ models }) => models.length > 0);
    table = await providerTable(host, directory);
  });
});

test("init's table is the binary's (npx tsx scripts/provider-table.ts)", () => {
  expect(readFileSync(TABLE, 'utf8')).toBe(table);
});

test('with nothing set there is no default, and every provider says what it needs', async () => {
  expect(catalog.length).toBeGreaterThan(200);
  expect(defaultModel(bare)).toBeUndefined();
  expect(await modelProblem('opencode/big-pickle', bare, context)).toBeUndefined();
  const problems = await problemsIn(bare);
  for (const { id, env } of catalog)
    for (const name of env.filter((name) => !name.startsWith('GOOGLE_VERTEX')))
      expect(problems[id].includes(name), `${name} in: ${problems[id]}`).toBe(!PLACE.test(name));
  expect(problems.opencode).toMatch(/needs a key for opencode.*Set OPENCODE_API_KEY.*only its free models/);
  expect(problems['github-copilot']).toMatch(
    /does not see GITHUB_TOKEN. Set OPENCODE_AUTH_CONTENT to \{"github/,
  );
});

test('a region or a name is no key, and a Google Cloud project may have the login of the machine', async () => {
  // With a gateway's id and no token, OpenCode loads no provider at all.
  const places = catalog.flatMap(({ env }) => env.filter((name) => PLACE.test(name)));
  const offer = await offerWith(dummies(places.filter((name) => name !== 'CLOUDFLARE_GATEWAY_ID')));
  expect(offer.providers.map(({ id }) => id)).toEqual(expect.arrayContaining(['amazon-bedrock', 'azure']));
  expect(idsWith(await problemsIn(offer), false)).toEqual(['google-vertex', 'google-vertex-anthropic']);
  expect(defaultModel(offer)).toMatch(/^google-vertex/);
});

test("one key will do for every provider, and OpenCode's own default is then a paid model", async () => {
  // With its token, OpenCode would ask Modal for its models.
  const keys = catalog.flatMap(({ id, env }) =>
    id === 'modal' ? [] : env.findLast((name) => !PLACE.test(name)),
  );
  const offer = await offerWith(dummies(keys.filter((name) => !isGitHubToken(name))));
  expect(idsWith(await problemsIn(offer), true)).toEqual(['github-copilot', 'modal']);
  const providers = offer.providers.filter(({ id }) => id === 'opencode');
  expect(defaultModel({ ...offer, providers })).toBe('opencode/claude-sonnet-4-6');
});

test("the project's config gives access, or takes it away", async () => {
  const provider = {
    'amazon-bedrock': { options: { profile: 'dummy' } },
    'google-vertex': { options: { project: 'dummy' } },
    lmstudio: {},
    openrouter: { options: { baseURL: 'http://127.0.0.1:9' } },
    groq: { options: { headers: { Authorization: 'Bearer dummy' } } },
    mistral: {},
    openai: { options: { apiKey: '{env:GITHUB_TOKEN}' } },
  };
  const offer = await offerWith({
    ...dummies(['OPENAI_API_KEY', 'ANTHROPIC_API_KEY']),
    OPENCODE_CONFIG_CONTENT: JSON.stringify({ provider }),
    OPENCODE_AUTH_CONTENT: JSON.stringify({ 'github-copilot': { type: 'api', key: 'dummy' } }),
  });
  expect(idsWith(await problemsIn(offer), false).join(' ')).toBe(
    'amazon-bedrock anthropic github-copilot google-vertex groq lmstudio openrouter',
  );
  expect(await modelProblem('openai/gpt-5.4', offer, { ...context, variables: ['GITHUB_TOKEN'] })).toContain(
    'does not see GITHUB_TOKEN. Have its `apiKey` name another variable',
  );
  // A project that describes its providers does not want its code sent to another.
  expect(defaultModel({ ...offer, described: { mistral: {} } })).toBeUndefined();
});
