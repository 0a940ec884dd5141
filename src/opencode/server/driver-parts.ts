import { join } from 'node:path';
import type { Driver, DriverRequest } from '../driver.js';
import { packagesFolder, provideInstall } from '../install/config-packages.js';
import type { Installation } from '../install/install.js';
import type { HostRequest, ServerHost } from './host.js';

export function hostRequest({ binary, ripgrepFolder }: Installation, request: DriverRequest): HostRequest {
  return {
    ...request,
    folder: join(request.folder, 'server'),
    binary,
    ripgrepFolder,
    cache: request.npm.cache,
  };
}

/** What every major version's driver does alike. Starts the server. */
export function commonParts<Client, Event>(
  host: ServerHost<Client, Event>,
  { ripgrepFolder, major, packagesVersion: version }: Installation,
  { npm }: DriverRequest,
): Omit<Driver, 'instructionFiles' | 'open' | 'plainModels' | 'fallBackTo'> {
  // The server boots while all else is made ready. Its first use reports a failure.
  host.connection().catch(() => {});
  return {
    environment: host.environment,
    secrets: host.secrets,
    readable: [packagesFolder(npm.cache), ...(ripgrepFolder ? [ripgrepFolder] : [])],
    version: async () => (await host.connection()).version,
    busyMs: () => host.busyMs(),
    log: () => host.log.text,
    providePackages: (directory, existing) =>
      provideInstall(join(directory, '.opencode'), { version, major, existing }, npm),
    stop: () => host.stop(),
  };
}
