import { type Standing } from './approvals.js';
import { type Exchange } from './exchanges.js';
import type { Recording } from './recording.js';
import type { Step } from './step.js';
/** A recording as the rules read it. Each reading is made once, when the first rule needs it. */
export declare class Session {
    #private;
    readonly recording: Recording;
    constructor(recording: Recording);
    get steps(): Step[];
    get exchanges(): Exchange[];
    standingOf(step: Step): Standing;
}
