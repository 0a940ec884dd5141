import { type Standing } from './approvals.js';
import { type TimelineEvent } from './events.js';
import { type Exchange } from './exchanges.js';
import type { Reading } from './reading.js';
import type { Recording } from './recording.js';
import type { Step } from './step.js';
import { type Turn } from './turns.js';
/** A recording as the rules read it. Each part is worked out once, when the first rule needs it. */
export declare class Session {
    #private;
    readonly recording: Recording;
    /** The position of each message in which a rule looked for word of a failure, to the call that failed. */
    readonly searchedForReport: Map<number, Step>;
    constructor(recording: Recording, allSteps?: Step[]);
    /** With the wrappers, for a check that names their tool. */
    get allSteps(): Step[];
    /** The calls that a wrapper's code made stand for it. */
    get steps(): Step[];
    get turns(): Turn[];
    get exchanges(): Exchange[];
    /** A rule has asked what somebody's words mean. */
    get wasRead(): boolean;
    standingOf(step: Step): Standing;
    /** The event at this position tells the user that the call failed. */
    reportsFailure(index: number, failed: Step): boolean;
    /** The same session, had the events at these positions been read so. */
    supposing(readings: ReadonlyMap<number, Reading>): Session;
}
/** A subagent's messages go to the agent that started it, not to the user. */
export declare function toldToUser(event: TimelineEvent): string;
