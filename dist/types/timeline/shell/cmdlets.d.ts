import { type Program, type ShellCommand } from './command.js';
/** What a PowerShell or cmd command is in POSIX terms, so that rules need only one vocabulary. */
export declare function posixTwin(called: Program, windows: boolean, source: ShellCommand | undefined): (Program & Partial<Pick<ShellCommand, 'fed' | 'document'>>) | undefined;
