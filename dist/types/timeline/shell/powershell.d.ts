import { type CommandLine, type Setting } from './command-line.js';
/** Adds the programs that PowerShell or cmd source runs. */
export declare function readPowerShell(source: string, line: CommandLine, setting: Setting): void;
