/** Version 2 has these in its binary, and installs nothing. */
export declare const BUILT_IN_PACKAGES: string[];
export interface SecondPlugin {
    /** Where its definition stands. */
    file: string;
    line: number;
    /** It has version 1's `server` too. */
    servesBoth: boolean;
}
/** Version 2 loads a default export with an `id` and a `setup` or an `effect`. Undefined for any other file. */
export declare function secondPluginAt(entry: string): SecondPlugin | undefined;
/** The file that version 2 loads for a plugin's folder. It goes by `exports` and by these names, not by `main`. */
export declare function secondEntryOf(path: string): string;
/** The entry files in a config folder. Only version 2 looks into folders, so one with other code is no plugin. */
export declare function pluginsIn(folder: string): string[];
/** What OpenCode gives these programs to import, with nothing installed by their owner. */
export declare function providedPackages(entries: readonly string[]): string[];
