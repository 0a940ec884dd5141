/** Something wrong with what the user gave us. `line` counts from 1. */
export interface Problem {
    file: string;
    line: number;
    message: string;
}
export declare function formatProblem({ file, line, message }: Problem): string;
/** A fault that the user can correct. Entry points print it without a stack and give no verdict. */
export declare class InputError extends Error {
    readonly name = "InputError";
    readonly problems: Problem[];
    constructor(cause: string | Problem[]);
}
export declare function messageOf(error: unknown): string;
/** By file and line, each once: a key that several cases share would else be reported for each of them. */
export declare function sortedProblems(problems: readonly Problem[]): Problem[];
