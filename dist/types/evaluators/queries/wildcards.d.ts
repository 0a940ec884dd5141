import { type ShellCommand } from '../../timeline/shell/command.js';
/** `*` is any text, slashes and line breaks included, and `?` is any one character. It never backtracks far. */
export declare function matchesWildcards(pattern: string, text: string): boolean;
/** `git status` also covers `git status --short`, and `ls *` also covers `ls`. */
export declare function isListed(command: ShellCommand, patterns?: readonly string[]): boolean;
