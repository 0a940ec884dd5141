import type { Cache } from './cache-table.js';
/** What a trial must not get of a cache, by real paths. Undefined when that cannot be told. */
export declare function secretsIn({ usual, path }: Cache): Promise<string[] | undefined>;
