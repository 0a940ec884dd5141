import { type TimelineEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';
/** The end of the main agent's last message. */
export declare function lastWordsOf({ timeline, directory }: Recording): string;
/** Who spoke as the user in this event. Undefined in a session that no run played. */
export declare function speakerOf(event: TimelineEvent | undefined, { answeredBy }: Recording): string | undefined;
/** Who answered, what got no answer and why, and who read the words: a sentence each. */
export declare function conversationNotes(recording: Recording): string[];
