import type { ProcessTable } from './process-table.js';
/** All that one shell has started, in a process table or found by its mark. */
export declare class ShellProcesses {
    readonly groupsFile: string;
    readonly mark: string;
    table: ProcessTable | undefined;
    /** Where marks cannot be read, each command's process group is the best handle. */
    private groups;
    private readonly paused;
    /** Each command adds its process group to `groupsFile`. */
    constructor(groupsFile: string, mark: string);
    /** A job that goes on counts as a command. */
    noteUse(): void;
    /** Whether a command was run since the last call. */
    takeUse(): boolean;
    /** Holds them still, so that none swaps a link under us while we look. False when there are none. */
    pause(): boolean;
    resume(): void;
    end(): Promise<void>;
}
