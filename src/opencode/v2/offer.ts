import * as z from 'zod';
import type { Instance, ModelOffer } from '../driver.js';
import type { Client } from './client.js';
import type { Host } from './host.js';
import { listPlugins, projectPlugins } from './load/plugins.js';
import { modelRef } from './messages.js';
import { listProviders, type ProviderListing } from './providers.js';

const configs = z.array(
  z.object({
    info: z
      .object({
        model: z
          .object({ providerID: z.string(), model: z.string(), variant: z.string().optional() })
          .optional(),
      })
      .default({}),
  }),
);

/** The models of a directory that has loaded. */
export async function modelsIn(host: Host, directory: string): Promise<Pick<Instance, 'offer' | 'model'>> {
  const list = (): Promise<ProviderListing> => host.ask((client) => listProviders(client, directory, host));
  const [{ active, changed, newest }, chosen, plugins] = await Promise.all([
    list(),
    host.ask((client) => projectModel(client, directory)),
    host.ask((client) => listPlugins(client, directory)),
  ]);
  const hasPlugins = projectPlugins(plugins).length > 0;
  // OpenCode takes a catalog that it has downloaded into use at once, so this offer follows and is never outdated.
  const listAgain = async (): Promise<ProviderListing> => {
    await host.ask((client) => client.ask('GET /agent', { location: { directory } }));
    const listing = await list();
    // The workspace may be gone by now, and its config with it.
    const gone = active.filter(({ id }) => changed.has(id) && !listing.changed.has(id));
    offer.providers = [...gone, ...listing.active];
    return listing;
  };
  let all: Promise<ProviderListing> | undefined;
  let awaited: Promise<boolean> | undefined;
  const offer: ModelOffer = {
    providers: active,
    // Without plugins, the config files say it all.
    described: Object.fromEntries([...changed].map(([id, copy]) => [id, hasPlugins ? copy : null])),
    hasPlugins,
    projectModel: chosen,
    isOutdated: false,
    async allProviders() {
      all ??= listAgain();
      const { others } = await all;
      return [...offer.providers, ...others];
    },
    awaitCatalog() {
      awaited ??= host.download.wait().then(async (hasCome) => {
        if (host.download.isOn) all = listAgain();
        await all;
        return hasCome;
      });
      return awaited;
    },
  };
  const ofPlugin =
    !chosen && hasPlugins ? await host.ask((client) => defaultIn(client, directory)) : undefined;
  return { offer, model: chosen?.model ?? (ofPlugin === newest ? undefined : ofPlugin) };
}

async function defaultIn(client: Client, directory: string): Promise<string | undefined> {
  const answer = await client.ask('GET /model/default', { location: { directory } });
  const { data } = z.object({ data: modelRef.nullish() }).parse(answer);
  return data ? `${data.providerID}/${data.id}` : undefined;
}

async function projectModel(client: Client, directory: string): Promise<ModelOffer['projectModel']> {
  const entries = configs.parse(await client.ask('GET /config', { location: { directory } }));
  const chosen = entries.findLast(({ info }) => info.model)?.info.model;
  return chosen && { model: `${chosen.providerID}/${chosen.model}`, variant: chosen.variant };
}
