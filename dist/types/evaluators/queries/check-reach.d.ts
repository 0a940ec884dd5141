import { type Check } from '../../timeline/shell/checks.js';
import { type ShellCommand } from '../../timeline/shell/command.js';
/** A check with the part of the project that one run of it took in. */
export interface Reach extends Omit<Check, 'args'> {
    folder: string;
    /** From the workspace's root. With none, it took in the whole folder. */
    paths: string[];
    /** Options that leave something out, with their values. */
    filters: string[];
    /** What a task turned out to run. */
    runs: Reach[];
    /** It was the wrong command for this project or folder. */
    unstarted: boolean;
}
/** `commands` are the checks of one command line, and `output` is what it printed. */
export declare function reachesOf(commands: ShellCommand[], output: string, root: string | undefined): Reach[];
/** The first run checked all that the second did. */
export declare function covers(wide: Reach, part: Reach): boolean;
