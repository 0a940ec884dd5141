import type { Driver, DriverRequest } from '../driver.js';
import type { Installation } from '../install/install.js';
import type { HostRequest, ServerHost } from './host.js';
export declare function hostRequest({ binary, ripgrepFolder }: Installation, request: DriverRequest): HostRequest;
/** What every major version's driver does alike. Starts the server. */
export declare function commonParts<Client, Event>(host: ServerHost<Client, Event>, { ripgrepFolder, major, packagesVersion: version }: Installation, { npm }: DriverRequest): Omit<Driver, 'instructionFiles' | 'open' | 'plainModels' | 'fallBackTo'>;
