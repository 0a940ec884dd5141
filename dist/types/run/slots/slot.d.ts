import type { Driver, Instance } from '../../opencode/driver.js';
import { Shell, type ShellPolicy } from '../../workspace/shell.js';
import { Workspace } from '../../workspace/workspace.js';
import type { AgentTemplate } from './templates.js';
/** What a trial needs of a slot. Trials with the same `key` can follow each other in one. */
export interface SlotNeed {
    key: string;
    /** Equal for needs in which OpenCode loads the same configuration. */
    configKey: string;
    template: AgentTemplate;
    files: Record<string, string>;
    scripted: boolean;
}
export declare function slotNeed(template: AgentTemplate, files: Record<string, string>, scripted: boolean): SlotNeed;
/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so slots are reused. */
export declare class Slot {
    readonly key: string;
    readonly workspace: Workspace;
    readonly shell: Shell;
    readonly instance: Instance;
    /** Outside the workspace, such as the folders of skills that OpenCode loaded from there. */
    readonly readable: string[];
    /** Without the wait for the server to start. */
    readonly openingMs: number;
    /** Something may still work in it, or its state is unknown. */
    spoiled: boolean;
    private constructor();
    static open(folder: string, need: SlotNeed, driver: Driver, policy: ShellPolicy): Promise<Slot>;
    get isUsable(): boolean;
    prepare({ template, files }: SlotNeed): Promise<void>;
    /** `thorough` when a program ran in it after the trial's own last look. */
    clean({ template }: SlotNeed, thorough: boolean): Promise<void>;
    close(): Promise<void>;
}
