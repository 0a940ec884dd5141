import type { HookCall } from '../../opencode/session.js';
import { Reach } from '../../workspace/reach.js';
import type { Shell } from '../../workspace/shell.js';
export declare function refusalFor(path: string): string;
/** Keeps what OpenCode opens in its own process to the places that a trial may use. One for a trial. */
export declare class PathGuard {
    private readonly shell;
    private readonly readable;
    /** Files in which OpenCode saved this trial's long outputs. The agent may read them. */
    readonly savedOutputs: string[];
    readonly reach: Reach;
    /** OpenCode may read these anew for each request. A link of the project's own is trusted. */
    private readonly configPaths;
    private readonly workspace;
    constructor(shell: Shell, readable: string[], configPaths: readonly string[]);
    /** A path of the call's that it may not use. */
    forbidden(call: HookCall): string | undefined;
    /** A path that the call may read, but from which its search would come upon something hidden. */
    tooWide(call: HookCall): string | undefined;
    /** OpenCode's permission names the folder of a file. `forbidden` or the sandbox judges the file itself. */
    permits(folder: string, tool: string | undefined): boolean;
    /** The call's paths as OpenCode must have them, where the shell's `/tmp` is not the machine's. */
    redirect({ tool, args }: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined;
    noteSaved(file: string): void;
    /** OpenCode reads instructions in its own process, wherever a link leads. */
    checkInstructions(): void;
    private allows;
    /** `link/..` leads to one place for the kernel and to another for a tool that tidies the path first. */
    private placesOf;
    private sandboxJudges;
    /** A command may name any place that is not someone else's. */
    private allowsCommand;
    private mayReach;
    private isShown;
    private searchStrays;
    private leadsOutside;
    /** With a file or a folder, `read` shows the instructions of the folders on its way. */
    private instructionsWith;
}
