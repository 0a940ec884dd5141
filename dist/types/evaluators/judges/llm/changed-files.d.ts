import type { Recording } from '../../../timeline/recording.js';
import { Cuttable } from './budget.js';
import type { Fence } from './fence.js';
/** The files that a session changed, for a model to read. */
export declare class ChangedFiles {
    private readonly recording;
    private readonly fence;
    /** Room for the names of the files that are not shown, which may turn out to be all. */
    readonly names: Cuttable;
    readonly bodies: Cuttable[];
    private readonly files;
    constructor(recording: Recording, fence: Fence);
    toString(): string;
}
