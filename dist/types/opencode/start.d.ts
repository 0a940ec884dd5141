import type { Driver, DriverRequest } from './driver.js';
import type { Installation } from './install/install.js';
/** The one place that chooses a driver for what was installed. */
export declare function startDriver(installation: Installation, request: DriverRequest): Driver;
