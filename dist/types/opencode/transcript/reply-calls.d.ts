import type { SeenCall } from './call-ledger.js';
import { type SessionMessage, type ToolPart } from './messages.js';
import { type Reply, type ReplyItem } from './reply.js';
import { type CallData } from './tool-call.js';
export interface Call {
    kind: 'call';
    /** OpenCode's own, or one made from what our plugin saw. */
    part: ToolPart;
    data: CallData;
    seen: SeenCall | undefined;
    /** Its part is made from what our plugin saw, which is before the project's hooks see the result. */
    isRebuilt?: boolean;
}
/** A reply held against what our plugin saw of it. */
export interface CheckedReply extends Pick<Reply, 'ending'> {
    items: (Exclude<ReplyItem, {
        kind: 'call';
    }> | Call)[];
    /** What the provider did that may have thrown the agent off, a sentence each. */
    mishaps: string[];
}
/** `seen` are the calls that began while the message was open. An export has none. */
export declare function checkReply(message: SessionMessage, seen: readonly SeenCall[], next: SessionMessage | undefined): CheckedReply;
/** A call that no message holds. */
export declare function callOf(seen: SeenCall, error?: string): Call;
/** A call that OpenCode ran for the model without telling our plugin, which is what confines it. */
export declare function unwatchedCall(messages: readonly SessionMessage[], seen: readonly SeenCall[]): string | undefined;
