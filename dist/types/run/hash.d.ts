export declare function hashOf(...parts: unknown[]): string;
/** A hash of the files' names and contents. */
export declare function hashFiles(folder: string, paths: readonly string[], signal?: AbortSignal): Promise<string>;
