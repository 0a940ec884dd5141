import type { ModelOffer, Provider } from '../driver.js';
import type { Catalog } from './catalog.js';
import type { Host } from './host.js';
import { listAllProviders } from './providers.js';

/** `generation` is the download's, from before the directory was loaded. */
export function offerIn(host: Host, directory: string, catalog: Catalog, generation: number): ModelOffer {
  const { providers, described, hasPlugins } = catalog;
  let all: Promise<Provider[]> | undefined;
  return {
    providers,
    described,
    hasPlugins,
    allProviders() {
      all ??= host.ask((client) => listAllProviders(client, directory));
      return all;
    },
    awaitCatalog: () => host.download.wait(),
    get isOutdated() {
      return host.download.generation !== generation;
    },
  };
}
