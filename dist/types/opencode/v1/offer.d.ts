import type { ModelOffer } from '../driver.js';
import type { Catalog } from './catalog.js';
import type { Host } from './host.js';
/** `generation` is the download's, from before the directory was loaded. */
export declare function offerIn(host: Host, directory: string, catalog: Catalog, generation: number): ModelOffer;
