export declare function toolchainHomes(): Record<string, string>;
/** What the programs on `PATH` need in the hidden places. No link or script leads into `privatePaths`. */
export declare function programPlaces(privatePaths: string[]): string[];
