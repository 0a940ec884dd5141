/** Every descendant inherits this variable, so it finds those that left the process group. */
export declare const TREE_VARIABLE = "OPENCODE_EVAL_PROGRAM";
/** A negative id names a process group. False when it has ended already. */
export declare function kill(pid: number, signal?: NodeJS.Signals): boolean;
export declare function markedProcesses(mark: string): number[];
/** Ends the group that `pid` leads and, on Linux, descendants that started a session of their own. */
export declare function endTree(pid: number, mark: string): void;
/** Ends the processes whose mark starts with this one, until none is left to start another. Linux only. */
export declare function endMarked(mark: string): void;
