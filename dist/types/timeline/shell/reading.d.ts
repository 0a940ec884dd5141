import { type ShellCommand } from './command.js';
export declare function isSearch(command: ShellCommand): boolean;
/** It only reshapes or picks from the text that it is given. */
export declare function isFilter({ name }: ShellCommand): boolean;
/** It shows a file, or some lines of it. */
export declare function printsFile(command: ShellCommand): boolean;
/** The files that a filter takes its text from, as written. */
export declare function filesRead(command: ShellCommand): string[];
/** It takes its text from files, not from another command. */
export declare function opensFiles(command: ShellCommand): boolean;
/** It lists, searches or shows what the project holds. */
export declare function looks(command: ShellCommand): boolean;
/** It is known to change nothing. */
export declare function isHarmless(command: ShellCommand): boolean;
/** The command line looks at the project and does nothing else. */
export declare function onlyReads(commands: readonly ShellCommand[]): boolean;
