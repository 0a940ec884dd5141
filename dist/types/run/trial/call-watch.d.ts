import type { CallNote, HookCall } from '../../opencode/session.js';
import type { Workspace } from '../../workspace/workspace.js';
export declare function refusalFor(path: string): string;
/** Keeps file tools in the workspace, and finds out which call changed which files. One for a trial. */
export declare class CallWatch {
    private readonly workspace;
    private readonly readable;
    readonly notes: CallNote[];
    /** A tool ran that can write anywhere in the workspace. */
    programsRan: boolean;
    /** Files in which OpenCode saved this trial's long outputs. The agent may read them. */
    readonly savedOutputs: string[];
    private readonly running;
    private readonly written;
    /** OpenCode may read these anew for each request. A link of the project's own is trusted. */
    private readonly configPaths;
    private queue;
    constructor(workspace: Workspace, readable: string[], configPaths: readonly string[]);
    allows(path: string, writing: boolean): boolean;
    /** OpenCode reads instructions in its own process, wherever a link leads. */
    checkInstructions(): void;
    /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
    before(call: HookCall): Promise<void>;
    /** May be called twice for a call. */
    after(callId: string): void;
    /** Calls that were cut off get what they changed. What is left belongs to no call: it returns the files that nothing explains. */
    finish(sessionId: string, programsRan: boolean): string[];
    private leadsOutside;
    /** With a file, `read` shows the instructions of the folders above it. */
    private instructionsWith;
    private changesOf;
    private takeTurn;
}
