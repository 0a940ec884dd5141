import type { Instance, InstanceOptions } from '../driver.js';
import type { Host } from './host.js';
export declare function openInstance(host: Host, directory: string, { runsPrograms, ...options }: InstanceOptions): Promise<Instance>;
