import { type ShellCommand } from '../../timeline/shell/command.js';
import { type NamedTask, type ReadFile } from './task-files.js';
/** A program that a command line runs, and what that runs in its turn. */
export interface Invocation {
    command: ShellCommand;
    /** The file that it executes or sources. */
    script: string | undefined;
    /** What that file runs, when it is a shell script. */
    inner: Invocation[];
    tasks: {
        task: NamedTask;
        inner: Invocation[];
    }[];
}
/** Follows a command line through package scripts, make targets and shell scripts. */
export declare function invocationsOf(line: string, read: ReadFile): Invocation[];
export declare function flattened(invocations: readonly Invocation[]): Invocation[];
