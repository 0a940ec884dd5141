import { type Piece } from '../../timeline/speech.js';
import type { SessionMessage, ToolPart } from './messages.js';
export type ReplyItem = 
/** `isInline`: it was in the text, and not in the provider's own field for thoughts. */
(Piece & {
    at: number | undefined;
    isInline: boolean;
})
/** `isAbandoned`: it was begun in an attempt that OpenCode gave up and made again. */
 | {
    kind: 'call';
    part: ToolPart;
    isAbandoned: boolean;
};
/** What one message of a model comes to. The agent, the judge, the simulated user and the reader are all read so. */
export interface Reply {
    items: ReplyItem[];
    /** `cut`: at the model's output limit. `broken`: the stream ended with no reason, or with an error. */
    ending: 'whole' | 'cut' | 'broken';
    /** It holds no word, no thought and no call. */
    isEmpty: boolean;
    /** The model finished it, and the provider did not count its tokens. */
    isUnmetered: boolean;
    /** The tokens that the provider says the model read and wrote. */
    read: number;
    written: number;
}
/** `overflowed`: its last attempt was refused as too long, which leaves no part. */
export declare function replyOf({ info, parts }: SessionMessage, overflowed?: boolean): Reply;
/** All that it said, without its thoughts. */
export declare function speechOf(message: SessionMessage): string;
