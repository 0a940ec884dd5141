import { join } from 'node:path';
import type { Driver, DriverRequest, PlainModels } from '../driver.js';
import type { Installation } from '../install/install.js';
import { INSTRUCTION_FILES } from '../project/instructions.js';
import { commonParts, hostRequest } from '../server/driver-parts.js';
import { rememberModels } from './home.js';
import { Host } from './host.js';
import { openInstance } from './instance.js';
import { PlainDirectory } from './plain-models.js';

/** Starts OpenCode 1. */
export function startDriver(installation: Installation, request: DriverRequest): Driver {
  const { folder } = request;
  const host = new Host(hostRequest(installation, request));
  const plain = new Map<string, PlainModels>();
  return {
    ...commonParts(host, installation, request),
    instructionFiles: INSTRUCTION_FILES,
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
  };
}
