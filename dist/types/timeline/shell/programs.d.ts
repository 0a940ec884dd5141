import { type ShellCommand } from './command.js';
/** `python -m black` is `black`. */
export declare function asRun(command: ShellCommand): ShellCommand;
/** It rewrites source files to a style. */
export declare function formats(written: ShellCommand): boolean;
/** It adds a package to the project's manifest, or takes one from it. */
export declare function changesPackages(command: ShellCommand): boolean;
/** All that the command line changes is the work of a formatter, a package manager or git, and not the agent's. */
export declare function isUpkeep(commands: readonly ShellCommand[]): boolean;
/** The usual names of what it generates. */
export declare function outputsOf(command: ShellCommand): string[];
/** The new folder that it fills: a clone, an environment, a project from a template. */
export declare function folderFilled(written: ShellCommand): string | undefined;
/** Its words tell what it does to files. Those of a script or of an unknown program do not. */
export declare function isUnderstood(written: ShellCommand): boolean;
