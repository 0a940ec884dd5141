import { type ShellCommand } from './command.js';
/** Every program that the command line runs, in order. Quoted text and comments are not commands. */
export declare function commandsOf(source: string, directory?: string): ShellCommand[];
