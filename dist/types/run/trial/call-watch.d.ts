import type { CallNote, HookCall } from '../../opencode/session.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type PathGuard } from './path-guard.js';
/** Holds each call against the guard, and finds out which call changed which files. One for a trial. */
export declare class CallWatch {
    private readonly workspace;
    readonly guard: PathGuard;
    readonly notes: CallNote[];
    /** A tool ran that can write anywhere in the workspace. */
    programsRan: boolean;
    private readonly running;
    private readonly written;
    private queue;
    constructor(workspace: Workspace, guard: PathGuard);
    /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
    before(call: HookCall): Promise<void>;
    /** May be called twice for a call. */
    after(callId: string): void;
    /** Calls that were cut off get what they changed. What is left belongs to no call: it returns the files that nothing explains. */
    finish(sessionId: string, programsRan: boolean): string[];
    private changesOf;
    private takeTurn;
}
