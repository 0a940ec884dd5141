import type { Driver, Instance } from '../../opencode/driver.js';
import { Shell, type ShellPolicy } from '../../workspace/shell.js';
import { Workspace } from '../../workspace/workspace.js';
import type { SlotNeed } from './need.js';
import { type Setups } from './setup.js';
export interface SlotMakings {
    driver: Driver;
    policy: ShellPolicy;
    setups: Setups;
}
/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so slots are reused. */
export declare class Slot {
    readonly key: string;
    private readonly setups;
    readonly workspace: Workspace;
    readonly shell: Shell;
    readonly instance: Instance;
    /** Outside the workspace, such as the folders of skills that OpenCode loaded from there. */
    readonly readable: string[];
    /** Plugins, MCP servers or other code of the project's may run in it. */
    readonly runsPrograms: boolean;
    /** Without the wait for the server to start. */
    readonly openingMs: number;
    /** Something may still work in it, or its state is unknown. */
    spoiled: boolean;
    private constructor();
    static open(folder: string, need: SlotNeed, { driver, policy, setups }: SlotMakings): Promise<Slot>;
    get isUsable(): boolean;
    /** False when the need's set-up turns out to change what OpenCode has loaded here. */
    prepare(need: SlotNeed): Promise<boolean>;
    /** `thorough` when a program ran in it after the trial's own last look. */
    clean({ template }: SlotNeed, thorough: boolean): Promise<void>;
    close(): Promise<void>;
}
