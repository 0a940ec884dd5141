import * as z from 'zod';
import type { Instance } from '../driver.js';
import type { Host } from './host.js';

const model = z.object({
  id: z.string(),
  providerID: z.string(),
  variants: z.array(z.object({ id: z.string() })),
});

/** The models of a directory that has loaded. */
export async function modelsIn(host: Host, directory: string): Promise<Pick<Instance, 'offer' | 'model'>> {
  const models = await host.ask((client) => client.list('GET /model', directory, model));
  const providers = [...new Set(models.map(({ providerID }) => providerID))].map((id) => ({
    id,
    env: [],
    keys: [],
    hasAccess: true,
    hasEmptyKey: false,
    models: models
      .filter(({ providerID }) => providerID === id)
      .map((each) => ({ id: each.id, variants: each.variants.map((variant) => variant.id), isFree: false })),
    defaultModel: models.find(({ providerID }) => providerID === id)?.id,
  }));
  const offer = { providers, described: {}, hasPlugins: false, isOutdated: false };
  return {
    model: undefined,
    offer: { ...offer, allProviders: async () => providers, awaitCatalog: async () => true },
  };
}
