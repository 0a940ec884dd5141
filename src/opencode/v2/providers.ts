import * as z from 'zod';
import type { Provider } from '../driver.js';
import { SCRIPTED } from '../model-name.js';
import { limit } from '../plain/prompt-room.js';
import { hasAccess } from '../provider-access.js';
import { FREE_PROVIDER } from '../provider-keys.js';
import type { Client } from './client.js';
import type { Host } from './host.js';
import { MODELS_RPC, type ProviderCopy } from './plugin-models.js';

const text = z.string().optional().catch(undefined);
const settings = z
  .object({ apiKey: text, authToken: text, accessToken: text, baseURL: text, profile: text, project: text })
  .catch({});
const headers = z.record(z.string(), z.string()).optional();

// These two are loose, since a helping model's directory gets them whole.
const activeProvider = z.looseObject({ id: z.string(), settings: z.unknown().optional(), headers });
const listedModel = z.looseObject({
  id: z.string(),
  providerID: z.string(),
  settings: z.unknown().optional(),
  capabilities: z.looseObject({ output: z.array(z.string()) }),
  variants: z.array(z.looseObject({ id: z.string() })),
  cost: z.array(z.looseObject({ input: z.number() })),
  limit: z.unknown(),
});
export const modelLimit = listedModel.extend({ limit });

const integration = z.object({
  id: z.string(),
  methods: z.array(z.object({ names: z.array(z.string()).default([]) })),
  /** A variable that is set, or a login. Either wins over the config's `apiKey`. */
  connections: z.array(z.object({ name: z.string().optional() })),
});

const knownProvider = z.object({
  id: z.string(),
  integrationID: z.string(),
  models: z.array(z.string()),
  /** By the config or a plugin. */
  isChanged: z.boolean(),
  hasOwnAddress: z.boolean(),
});

type ListedModel = z.infer<typeof listedModel>;

export interface ProviderListing {
  /** Those that OpenCode would call, in the order of their newest models. */
  active: Provider[];
  /** The rest of the catalog. */
  others: Provider[];
  /** The active ones that the config or a plugin has changed. */
  changed: Map<string, ProviderCopy>;
  /** OpenCode's default when nothing names another. It may be a free one. */
  newest: string | undefined;
}

/** The directory must have loaded. */
export async function listProviders(client: Client, directory: string, host: Host): Promise<ProviderListing> {
  const call = { rpcID: MODELS_RPC, method: 'providers', location: { directory }, body: { input: {} } };
  const [answer, providers, models, integrations] = await Promise.all([
    client.ask('POST /rpc/{rpcID}/{method}', call),
    client.list('GET /provider', directory, activeProvider),
    client.list('GET /model', directory, listedModel),
    client.list('GET /integration', directory, integration),
  ]);
  const first = models.find(writesText);
  const newest = first && `${first.providerID}/${first.id}`;
  const listing: ProviderListing = { active: [], others: [], changed: new Map(), newest };
  for (const known of z.object({ output: z.array(knownProvider) }).parse(answer).output) {
    const { id, integrationID, isChanged } = known;
    if (id === SCRIPTED) continue;
    const { methods = [], connections = [] } = integrations.find((each) => each.id === integrationID) ?? {};
    const env = methods.flatMap(({ names }) => names);
    const provider = providers.find((each) => each.id === id);
    const lacking: Provider = {
      id,
      env,
      keys: [],
      hasAccess: false,
      hasEmptyKey: false,
      hasExpiredLogin: host.expiredLogins.includes(integrationID),
      models: known.models.map((name) => ({ id: name, variants: [], isFree: false })),
      defaultModel: undefined,
    };
    if (!provider) {
      listing.others.push(lacking);
      continue;
    }
    const own = models.filter(({ providerID }) => providerID === id);
    const given = settings.parse(provider.settings);
    const ofModels = own.map((model) => settings.parse(model.settings));
    const options = {
      ...given,
      authToken: given.authToken || given.accessToken,
      baseURL: known.hasOwnAddress ? given.baseURL : undefined,
      headers: Object.keys(provider.headers ?? {}),
    };
    const addresses = ofModels.map(({ baseURL }) => baseURL);
    const setup = { id, env, key: undefined, options, addresses, isDescribed: isChanged };
    const keys = [
      ...connections.map(({ name }) => name && host.environment[name]),
      ...[given, ...ofModels].flatMap(({ apiKey, authToken, accessToken }) => [
        apiKey,
        authToken,
        accessToken,
      ]),
    ];
    listing.active.push({
      ...lacking,
      keys: [...new Set(keys.filter((key) => key !== undefined))],
      hasAccess: connections.length > 0 || hasAccess(setup, { environment: host.environment, logins: {} }),
      hasEmptyKey: given.apiKey === '',
      models: own.map((model) => ({
        id: model.id,
        variants: model.variants.map((variant) => variant.id),
        isFree: isFree(model),
      })),
      defaultModel: own.find((model) => !isFree(model) && writesText(model))?.id,
    });
    if (isChanged) listing.changed.set(id, { provider, models: own, env });
  }
  const place = ({ id, defaultModel }: Provider): number =>
    models.findIndex((model) => model.providerID === id && model.id === defaultModel);
  listing.active.sort((a, b) => place(a) - place(b));
  return listing;
}

function isFree({ providerID, cost }: ListedModel): boolean {
  return [FREE_PROVIDER, `${FREE_PROVIDER}-go`].includes(providerID) && !cost.some(({ input }) => input > 0);
}

function writesText({ capabilities: { output } }: ListedModel): boolean {
  return output.length === 0 || output.includes('text');
}
