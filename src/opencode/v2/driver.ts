import type { Driver, DriverRequest } from '../driver.js';
import type { Installation } from '../install/install.js';
import { plainDirectories } from '../plain/directory.js';
import { commonParts, hostRequest } from '../server/driver-parts.js';
import { rememberModels } from './home.js';
import { Host } from './host.js';
import { openInstance } from './instance.js';
import { PlainModels } from './plain-models.js';

/** Starts OpenCode 2. */
export function startDriver(installation: Installation, request: DriverRequest): Driver {
  const host = new Host(hostRequest(installation, request));
  return {
    ...commonParts(host, installation, request),
    instructionFiles: [],
    open: (directory, options) => openInstance(host, directory, options),
    plainModels: plainDirectories(
      request.folder,
      (directory, source) => new PlainModels(host, directory, source),
    ),
    fallBackTo: (models) => rememberModels(host.environment, models),
  };
}
