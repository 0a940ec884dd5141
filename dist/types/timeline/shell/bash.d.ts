import { type CommandLine, type Setting } from './command-line.js';
/** Adds the programs that Bash source runs. */
export declare function readBash(source: string, line: CommandLine, setting: Setting): void;
