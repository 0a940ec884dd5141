// The one place that chooses a driver for what was installed.
export { startDriver } from './v1/driver.js';
