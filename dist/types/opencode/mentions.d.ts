/**
 * For each `@` outside code, what it may name, longest first. Only the workspace can tell whether the bracket
 * of `@a.ts)` belongs to the name.
 */
export declare function mentionsIn(text: string): string[][];
