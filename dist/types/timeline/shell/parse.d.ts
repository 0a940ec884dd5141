import type { ShellCommand } from './command.js';
/**
 * Every program that the command line runs, in order. Quoted text and comments are not commands. No recording
 * names its shell, so the words decide, and then the platform.
 */
export declare function commandsOf(source: string, directory?: string, onWindows?: boolean): ShellCommand[];
