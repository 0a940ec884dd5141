export interface ShellScript {
    /** The real shell. */
    program: string;
    /** Variables to take away, and those to set before the sandbox is entered. */
    unset: string[];
    own: Record<string, string>;
    /** The case's variables. They are set inside the sandbox, so that none steers the sandbox itself. */
    env: Record<string, string>;
    /** Folders that come first on `PATH`. */
    stubs: string[];
    sandbox: {
        words: string[];
        redirections?: string | undefined;
    };
    /** A command that starts in the first folder is moved to the second. */
    moved: [string, string];
    groupsFile: string;
    /** Takes the sandbox's own complaints. */
    logFile: string;
}
export declare function shellScript(script: ShellScript): string;
