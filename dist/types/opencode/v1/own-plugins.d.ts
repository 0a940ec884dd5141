/** Hooks run in the order of loading, so these two enclose the project's. */
export declare const OWN_PLUGINS: {
    first: string;
    last: string;
};
/** OpenCode loads a file only once, and takes each of its exports for a plugin. */
export declare const LAST_PLUGIN: string;
export declare function isOwnPlugin(entry: unknown): boolean;
export declare function withLastPlugin(given: string | undefined, file: string): string;
