import type { Usage } from './recording.js';
/** A sum with an unknown cost in it is unknown. */
export declare function sumUsage(usages: readonly Usage[]): Usage;
