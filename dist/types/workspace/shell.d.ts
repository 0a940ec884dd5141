import type { Observations } from '../timeline/recording.js';
import { CacheLayers } from './cache-layers.js';
import type { Outside } from './outside.js';
import type { Visibility } from './visibility.js';
import type { Workspace } from './workspace.js';
export interface ShellPolicy {
    /** The environment that the shell would inherit. */
    inherited: Record<string, string>;
    /** Names from it that the user lets through. */
    allowed: string[];
    /** Undefined runs the shell unconfined. */
    visibility: Visibility | undefined;
    outside: Outside;
    /** A command of the set-up that is written at `place` has ended. */
    onSetup(command: Observations['commands'][number], place: string): void;
    /** The sandbox can give all commands of a trial one process table. */
    hasTables: boolean;
    /** What no trial may read, confined or not. */
    hidden: string[];
    mark: string;
}
/** What a case changes in its shell. */
export interface ShellNeed {
    env?: Record<string, string> | undefined;
    stubs?: Record<string, string> | undefined;
}
/** A script that stands in for the shell of one workspace: it hides variables and enters the sandbox. */
export declare class Shell {
    readonly workspace: Workspace;
    readonly policy: ShellPolicy;
    readonly path: string;
    /** Folders outside the workspace that it may read too. */
    further: readonly string[];
    private readonly program;
    private readonly visible;
    private readonly processes;
    readonly layers: CacheLayers;
    private trial;
    private savedCaches;
    /** No command has run in the process table and the caches. */
    private isFresh;
    /** Something may have run since the last `pause`. */
    private ranSince;
    constructor(workspace: Workspace, policy: ShellPolicy, preferred?: string);
    /** Makes it ready for a trial. `savedCaches` is a folder of `saveCaches`. */
    prepare({ env, stubs }: ShellNeed, savedCaches?: string): Promise<void>;
    /** Lets the rest of the trial read a file outside the workspace. */
    show(file: string): void;
    /** The sandbox's own complaint, when it could not start a command. */
    takeFault(): string | undefined;
    /** Holds what it has started until `resume` or the next `run`. */
    pause(): {
        wasUsed: boolean;
        hasProcesses: boolean;
    };
    resume(): void;
    /** Ends all that was started through this shell. False when nothing has run since the last `pause`. */
    sweep(): Promise<boolean>;
    saveCaches(folder: string): Promise<void>;
    close(): Promise<void>;
    /** What the command starts in the background lives until the next sweep. */
    run(command: string, timeoutMs: number, signal: AbortSignal): Promise<Observations['commands'][number]>;
    private noteUse;
    private get folders();
    private writeScript;
}
