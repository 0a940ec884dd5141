import * as z from 'zod';
import type { Provider } from '../driver.js';
import { type Credentials, hasAccess, type ProviderSetup } from '../provider-access.js';
import { FREE_PROVIDER } from '../provider-keys.js';
import { answerOf, type Client } from './client.js';

const text = z.string().optional().catch(undefined);
const names = z.record(z.string(), z.unknown()).catch({}).transform(Object.keys);

export type { Credentials };

const listedProvider = z.object({
  id: z.string(),
  source: text,
  env: z.array(z.string()).default([]),
  key: text,
  options: z
    .object({ apiKey: text, authToken: text, baseURL: text, profile: text, project: text, headers: names })
    .catch({ headers: [] }),
  models: z.record(
    z.string(),
    z.object({
      api: z.object({ url: text }).catch({}),
      cost: z.object({ input: z.number() }).optional().catch(undefined),
      status: text,
      variants: names,
    }),
  ),
});

type Listed = z.infer<typeof listedProvider>;

/** OpenCode's liking for a default model. A later one is better. */
const PREFERRED = ['gpt-5', 'claude-sonnet-4', 'big-pickle', 'gemini-3-pro'];

/** Those that are configured, or of whose variables any is set. In OpenCode's order. */
export async function listProviders(
  client: Client,
  directory: string,
  given: Credentials,
): Promise<Provider[]> {
  const answer = await answerOf(client.config.providers({ directory }));
  return z
    .array(listedProvider)
    .parse(answer.providers)
    .map((listed) => providerOf(listed, hasAccess(setupOf(listed), given), answer.default[listed.id]));
}

/** All of the catalog. It says nothing of their keys. */
export async function listAllProviders(client: Client, directory: string): Promise<Provider[]> {
  const { all } = await answerOf(client.provider.list({ directory }));
  return z
    .array(listedProvider)
    .parse(all)
    .map((listed) => providerOf(listed, false, undefined));
}

function providerOf({ id, env, key, options, models }: Listed, hasAccess: boolean, liked?: string): Provider {
  // OpenCode drops a provider that has only deprecated models, with a key or without.
  const isGone = Object.values(models).every(({ status }) => status === 'deprecated');
  const all = (isGone ? [] : Object.entries(models)).map(([name, { cost, variants }]) => ({
    id: name,
    variants,
    isFree: id === FREE_PROVIDER && cost?.input === 0,
  }));
  const paid = all.flatMap(({ id, isFree }) => (isFree ? [] : id));
  return {
    id,
    env,
    keys: [key, options.apiKey, options.authToken].filter((value) => value !== undefined),
    hasAccess,
    hasEmptyKey: options.apiKey === '',
    models: all,
    defaultModel: liked !== undefined && paid.includes(liked) ? liked : paid.sort(byLiking)[0],
  };
}

function byLiking(a: string, b: string): number {
  const rank = (id: string): number => PREFERRED.findIndex((part) => id.includes(part));
  return rank(b) - rank(a) || Number(b.includes('latest')) - Number(a.includes('latest')) || (a < b ? 1 : -1);
}

function setupOf({ id, source, env, key, options, models }: Listed): ProviderSetup {
  const addresses = Object.values(models).map(({ api }) => api.url);
  return { id, env, key, options, addresses, isDescribed: source === 'config' };
}
