import type { Session } from './session.js';
/** One time that the user was asked for approval, by any means. */
export interface ApprovalRequest {
    index: number;
    /** The request with its plan, or the call that needed the permission. */
    text: string;
    /** False for an offer such as "I can fix it if you like". */
    outright: boolean;
    approved: boolean;
}
export declare function approvalRequestsOf({ recording, exchanges, steps, turns }: Session): ApprovalRequest[];
