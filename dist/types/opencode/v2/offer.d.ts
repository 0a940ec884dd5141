import type { Instance } from '../driver.js';
import type { Host } from './host.js';
/** The models of a directory that has loaded. */
export declare function modelsIn(host: Host, directory: string): Promise<Pick<Instance, 'offer' | 'model'>>;
