import * as z from 'zod';
import type { Provider } from '../driver.js';
import { BEDROCK, FREE_PROVIDER, isLocalAddress, isVertex, keyVariables } from '../provider-keys.js';
import { answerOf, type Client } from './client.js';

const text = z.string().optional().catch(undefined);
const names = z.record(z.string(), z.unknown()).catch({}).transform(Object.keys);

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

/** What the server has with which to prove who calls. */
export interface Credentials {
  environment: Record<string, string>;
  /** By provider. */
  logins: Record<string, unknown>;
}

/** What OpenCode gives its free models in place of a key. */
const NO_KEY = 'public';
const KEY_HEADER = /auth|key|token/i;

/** OpenCode asks Amazon's library for a login only when one of these is set, or `profile`. */
const AWS_LOGINS = [
  'AWS_PROFILE',
  'AWS_ACCESS_KEY_ID',
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];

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
    .map((listed) => providerOf(listed, hasAccess(listed, given), answer.default[listed.id]));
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

/** In doubt it has: the provider's own answer then tells what is missing. */
function hasAccess({ id, source, env, key, options, models }: Listed, given: Credentials): boolean {
  const isSet = (name: string): boolean => Boolean(given.environment[name]);
  if (Object.hasOwn(given.logins, id) || options.authToken) return true;
  if (id === BEDROCK && (options.profile || AWS_LOGINS.some(isSet))) return true;
  // Its login may be the machine's own, of which nothing tells.
  if (isVertex(id) && (options.project || isSet('GOOGLE_VERTEX_PROJECT'))) return true;
  if (id === 'cloudflare-ai-gateway' && isSet('CF_AIG_TOKEN')) return true;
  // `{env:NAME}` gives an empty text when the variable is not set, and OpenCode then sends that.
  if (options.apiKey !== undefined)
    return options.apiKey !== '' && (id !== FREE_PROVIDER || options.apiKey !== NO_KEY);
  if (key || env.length === 0 || keyVariables(env).some(isSet)) return true;
  if (source !== 'config') return false;
  return (
    Boolean(options.baseURL) ||
    options.headers.some((name) => KEY_HEADER.test(name)) ||
    Object.values(models).some(({ api }) => isLocalAddress(api.url))
  );
}
