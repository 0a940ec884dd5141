import type { Driver, DriverRequest } from '../driver.js';
import type { Installation } from '../install/install.js';
/** Starts OpenCode 2. */
export declare function startDriver(installation: Installation, request: DriverRequest): Driver;
