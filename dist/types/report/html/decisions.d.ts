import type { Recording } from '../../timeline/recording.js';
export interface Decision {
    approved: boolean;
    /** The position in the timeline at which the user decided. */
    by: number;
}
/** For the position of each call, what the user decided about it. Approvals are those that the rules count. */
export declare function decisionsOf(recording: Recording): Map<number, Decision>;
