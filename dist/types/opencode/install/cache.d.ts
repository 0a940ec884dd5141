import { InputError } from '../../input/problem.js';
export declare function userCacheFolder(): string;
export declare function cacheProblem(cache: string, cause: string): InputError;
/** Lends an empty folder of the cache. */
export declare function withDraft<T>(cache: string, use: (draft: string) => Promise<T>): Promise<T>;
/** Builds the folder elsewhere and renames it, so that two runs at once both end with a whole one. */
export declare function cachedFolder(cache: string, folder: string, build: (draft: string) => Promise<string>): Promise<string>;
