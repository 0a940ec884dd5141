import { type ShellCommand } from '../../timeline/shell/command.js';
/** The text of a file, by its path from the folder where commands start. */
export type ReadFile = (path: string) => string | undefined;
/** A script of `package.json`, or a target of a Makefile or a justfile. */
export interface NamedTask {
    file: string;
    name: string;
    /** Its shell source in one version of that file, with that of the tasks which always run with it. */
    sourcesIn(text: string): string[];
    /** What the command hands on to it. */
    args: string[];
}
/** The folder that the command works in, which an option may name. */
export declare function folderOf({ args, directory }: ShellCommand): string;
/** The tasks that the command starts, as far as their file has them. */
export declare function tasksOf(command: ShellCommand, read: ReadFile): NamedTask[];
