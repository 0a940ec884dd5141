import type { Observations } from '../timeline/recording.js';
import { type Visibility } from './visibility.js';
import type { Workspace } from './workspace.js';
export interface ShellPolicy {
    /** The environment that the shell would inherit. */
    inherited: Record<string, string>;
    /** Names from it that the user lets through. */
    allowed: string[];
    /** Undefined runs the shell unconfined. */
    visibility: Visibility | undefined;
    /** What no trial may read, confined or not. */
    hidden: string[];
    mark: string;
}
/** A script that stands in for the shell of one workspace: it hides variables and enters the sandbox. */
export declare class Shell {
    private readonly workspace;
    private readonly policy;
    readonly path: string;
    private readonly program;
    private readonly groupsFile;
    private readonly mark;
    private readonly visible;
    constructor(workspace: Workspace, policy: ShellPolicy, preferred?: string);
    /** `further` are folders outside the workspace that this shell may read too. */
    writeScript(further: readonly string[]): void;
    /** The sandbox's own complaint, when it could not start a command. */
    takeFault(): string | undefined;
    /** Ends all that was started through this shell. False when it was not used since the last sweep. */
    sweep(): boolean;
    run(command: string, timeoutMs: number, signal: AbortSignal): Promise<Observations['commands'][number]>;
}
