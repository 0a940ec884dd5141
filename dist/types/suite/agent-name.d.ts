/** `openagent` is short for `core/openagent`. */
export declare function isShortFor(name: string, full: string): boolean;
/** The one known agent that `name` means: with or without its folders, in any letter case. */
export declare function resolveAgent(name: string, known: readonly string[]): string | undefined;
