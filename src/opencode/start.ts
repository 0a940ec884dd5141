import type { Driver, DriverRequest } from './driver.js';
import type { Installation } from './install/install.js';
import { startDriver as startFirst } from './v1/driver.js';
import { startDriver as startSecond } from './v2/driver.js';

/** The one place that chooses a driver for what was installed. */
export function startDriver(installation: Installation, request: DriverRequest): Driver {
  return (installation.major === 1 ? startFirst : startSecond)(installation, request);
}
