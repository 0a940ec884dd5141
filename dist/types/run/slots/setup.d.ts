import type { Shell } from '../../workspace/shell.js';
import type { StartState } from '../../workspace/start-state.js';
import type { SlotNeed } from './need.js';
export declare const GLOBAL_FOLDER = ".config/opencode";
/** A command of a case's set-up failed, which is no fault of the agent's or of the slot. */
export declare class SetupFailure extends Error {
}
/** Runs each set-up of a run once, in the first slot that needs it, and starts other trials from a copy. */
export declare class Setups {
    private readonly folder;
    private readonly signal;
    private readonly notice;
    private readonly running;
    private readonly known;
    constructor(folder: string, signal: AbortSignal, notice: (message: string) => void);
    /** What OpenCode must find when it loads, where a set-up is known to change that. */
    configuredBy({ setup }: SlotNeed): StartState | undefined;
    /** That of the slots which can serve the need. */
    keyOf(need: SlotNeed): string;
    /** Brings a workspace that was just reset, and its shell, to where the need's trial starts. */
    apply(need: SlotNeed, shell: Shell): Promise<void>;
    private run;
    private runCommand;
}
