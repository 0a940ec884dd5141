import { join } from 'node:path';
import type { Driver, DriverRequest, PlainModels } from '../driver.js';
import { packagesFolder, provideInstall } from '../install/config-packages.js';
import type { Installation } from '../install/install.js';
import { rememberModels } from './home.js';
import { Host } from './host.js';
import { openInstance } from './instance.js';
import { PlainDirectory } from './plain-models.js';

/** Starts OpenCode 1. */
export function startDriver(installation: Installation, request: DriverRequest): Driver {
  const { binary, ripgrepFolder, packagesVersion: version } = installation;
  const { folder, npm } = request;
  const host = new Host({
    ...request,
    folder: join(folder, 'server'),
    binary,
    ripgrepFolder,
    cache: npm.cache,
  });
  // The server boots while all else is made ready. Its first use reports a failure.
  host.connection().catch(() => {});
  const plain = new Map<string, PlainModels>();
  return {
    environment: host.environment,
    secrets: host.secrets,
    readable: [packagesFolder(npm.cache), ...(ripgrepFolder ? [ripgrepFolder] : [])],
    version: async () => (await host.connection()).version,
    busyMs: () => host.busyMs(),
    log: () => host.log.text,
    providePackages: (directory, existing) =>
      provideInstall(join(directory, '.opencode'), { version, existing }, npm),
    open: (directory, options) => openInstance(host, directory, options),
    plainModels(source) {
      const { config, offer } = source;
      const key = JSON.stringify([
        config.providers,
        offer?.described,
        offer?.hasPlugins,
        host.download.generation,
      ]);
      const models = plain.get(key) ?? new PlainDirectory(host, join(folder, `plain-${plain.size}`), source);
      plain.set(key, models);
      return models;
    },
    fallBackTo: (models) => rememberModels(host.environment, models),
    stop: () => host.stop(),
  };
}
