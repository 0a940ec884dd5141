import type { Instance, InstanceOptions, ModelOffer } from '../driver.js';
import { type Catalog } from './catalog.js';
import type { Host } from './host.js';
export declare function openInstance(host: Host, directory: string, { runsPrograms, ...options }: InstanceOptions): Promise<Instance>;
export declare function offerIn(host: Host, directory: string, { providers }: Catalog): ModelOffer;
