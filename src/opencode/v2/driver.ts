import { join } from 'node:path';
import type { Driver, DriverRequest } from '../driver.js';
import type { Installation } from '../install/install.js';
import { commonParts, hostRequest } from '../server/driver-parts.js';
import { Host } from './host.js';
import { openInstance } from './instance.js';

/** Starts OpenCode 2. */
export function startDriver(installation: Installation, request: DriverRequest): Driver {
  const host = new Host(hostRequest(installation, request));
  return {
    ...commonParts(host, installation, request),
    instructionFiles: [],
    open: (directory, options) => openInstance(host, directory, options),
    plainModels() {
      throw new Error(join(request.folder));
    },
    fallBackTo() {},
  };
}
