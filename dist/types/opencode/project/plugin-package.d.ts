/** A package that is itself a plugin of OpenCode. Paths are absolute. */
export interface PluginPackage {
    /** Its source where that is found, which OpenCode runs with no build. */
    entry: string;
    /** What the package names, which may not be built yet. */
    main: string;
    /** Its own code, by file. */
    sources: Map<string, string>;
    /** The packages that it imports. */
    imports: string[];
}
/** An application may depend on the plugins' package too, so its own code must show it. */
export declare function findPluginPackage(folder: string): PluginPackage | undefined;
export declare function isPluginCode(file: string): boolean;
/** In a config folder OpenCode would run these, and none of their kind was written for it. */
export declare function foreignPrograms(folder: string): string[];
