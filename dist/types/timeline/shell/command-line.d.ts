import { type ShellCommand } from './command.js';
/** Levels of a syntax tree, far beyond any real command line and well within the call stack. */
export declare const MAX_DEPTH = 200;
export type Setting = Pick<ShellCommand, 'conditional' | 'masked' | 'fed'> & {
    nesting: number;
    /** The source is for PowerShell or cmd. */
    windows: boolean;
};
export type Redirects = Pick<ShellCommand, 'outputs' | 'inputs' | 'document' | 'appends'>;
export declare function redirect(command: ShellCommand, { outputs, inputs, ...rest }: Redirects): void;
/** The programs of one command line, with the folder and the variables that they share in any shell. */
export declare class CommandLine {
    private directory;
    readonly read: (source: string, setting: Setting) => void;
    readonly commands: ShellCommand[];
    private readonly variables;
    private readonly pushed;
    private innerLength;
    private rounds;
    constructor(directory: string, read: (source: string, setting: Setting) => void);
    run(words: readonly string[], redirects: Redirects, setting: Setting, source?: ShellCommand): void;
    /** Reads the stages of a pipeline, and ties each to the next. */
    pipe<Stage>(stages: readonly Stage[], setting: Setting, read: (stage: Stage, setting: Setting, source: ShellCommand | undefined) => void): void;
    /** Reads a loop's body for each of its items, or once where only running it would tell them. */
    loop(variable: string, items: readonly string[], body: () => void): void;
    assign(variable: string, value: string): void;
    expand(value: string): string;
    /** A `cd` in a subshell ends with it. */
    apart(read: () => void): void;
    collect(read: () => void): ShellCommand[];
}
