import { type ShellCommand } from './command.js';
/** It runs tests, a build or a linter. */
export declare function isCheck({ name, args }: ShellCommand): boolean;
/** It rewrites the files that it checks. */
export declare function repairs({ args }: ShellCommand): boolean;
/** For a check whose exit code was lost in a pipe or a list. "0 errors, 0 failed" is no failure. */
export declare function outputShowsFailure(output: string): boolean;
