/** What OpenCode's own tools can do. Any other tool is a program, which can do anything. */
declare const TOOLS: {
    readonly read: readonly ["read", "glob", "grep", "list", "lsp"];
    readonly shell: readonly ["bash"];
    readonly write: readonly ["write", "edit", "apply_patch"];
    readonly delegate: readonly ["task"];
    readonly inert: readonly ["question", "todowrite", "todoread", "skill", "webfetch", "websearch", "invalid"];
};
export type ToolClass = keyof typeof TOOLS;
export declare function toolsOf(...classes: ToolClass[]): readonly string[];
export declare const READ_TOOLS: readonly string[];
/** They change only the files that they name. */
export declare const WRITE_TOOLS: readonly string[];
/** They change no file themselves. */
export declare const HARMLESS_TOOLS: readonly string[];
/** They need the user's approval. */
export declare const RISKY_TOOLS: readonly string[];
/** It can change any file of the workspace. */
export declare function runsProgram(tool: string): boolean;
export declare function currentToolName(tool: string): string;
export {};
