export declare const CODE_CURE = "Fix it or remove it. If something that it imports is missing, install or build that before the run. Code under .opencode/ gets the packages of .opencode/package.json.";
/** The parts of a project that OpenCode says it goes on without. */
export declare class LoadProblems {
    private readonly onProblem;
    private readonly directories;
    private readonly removed;
    private pluginFault;
    constructor(onProblem: (message: string) => void);
    follow(directory: string): void;
    /** A late request can still reach a removed directory. What fails there says nothing of the project. */
    forget(directory: string): void;
    note(said: string): void;
    /** Without a plugin it is another agent, and a pass would say nothing of the user's. */
    requirePlugins(): void;
}
