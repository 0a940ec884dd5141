/** OpenCode shows these to the model. */
export declare const INSTRUCTION_FILES: string[];
/** With a file, OpenCode shows those of the subfolders that it lies in. Paths are from the workspace's root. */
export declare function instructionsAbove(path: string): string[];
