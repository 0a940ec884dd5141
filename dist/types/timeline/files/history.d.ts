import type { Observed } from '../attribution.js';
import type { Recording } from '../recording.js';
import type { Step } from '../step.js';
/** Gives each step, in order, what it did to the files. */
export declare class FileHistory {
    private readonly ledger;
    private readonly root;
    private readonly snapshots;
    private readonly scripts;
    private readonly mentions;
    private afterScript;
    constructor(recording: Recording);
    /** Without `seen`, it goes by the call's words. */
    add(step: Step, seen: Observed | undefined): void;
    /** For after the last step. */
    cameAndWent(path: string): boolean;
    /** Enters what the workspace showed and the call's words do not explain. */
    private reconcile;
    private recordChanges;
    private inferChanges;
}
