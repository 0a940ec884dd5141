export { startDriver } from './v1/driver.js';
