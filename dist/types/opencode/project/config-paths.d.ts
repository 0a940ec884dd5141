import type { ConfigFile } from './config-files.js';
import type { Layout } from './layout.js';
/** A `{file:…}` that leads nowhere. */
export interface MissingFile {
    written: string;
    line: number;
    /** The first key above it, such as `mcp`, and the name of the entry there, such as a server's. */
    section: string;
    owner: string;
    /** The owner stands under `mcp.servers`, as in version 2. */
    isNested: boolean;
}
export interface AnchoredConfig {
    text: string;
    /** Files from which providers and MCP servers take their keys. */
    secretFiles: string[];
    /** Each reads as an empty text. */
    missing: MissingFile[];
}
/**
 * A config file as it must read at its place in a workspace. Paths to what a workspace does not hold become
 * absolute: those that leave it, and those of files with keys.
 */
export declare function anchorPaths(text: string, file: ConfigFile, layout: Layout): AnchoredConfig;
