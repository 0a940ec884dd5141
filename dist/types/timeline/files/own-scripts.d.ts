import { type ShellCommand } from '../shell/command.js';
import type { Step } from '../step.js';
/** The scripts whose whole text the calls show, by file name. An export tells nothing else of what a script does. */
export declare class OwnScripts {
    /** The texts that are still to be read, or false once one may change files. */
    private readonly texts;
    note({ call, tool, commands }: Step): void;
    /** It runs such a script, and nothing in its text changes a file. */
    onlyLooks(command: ShellCommand): boolean;
    private add;
}
