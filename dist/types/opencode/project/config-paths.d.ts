export interface AnchoredConfig {
    text: string;
    /** Files from which providers and MCP servers take their keys. */
    secretFiles: string[];
}
/**
 * A config file as it must read in a workspace. Paths to what a workspace does not hold become absolute:
 * those that leave the project, and those of files with keys. `folder` holds the file.
 */
export declare function anchorPaths(text: string, folder: string, project: string): AnchoredConfig;
