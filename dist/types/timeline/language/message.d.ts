import { type Move } from './moves.js';
import { type Sentence } from './sentences.js';
export interface Said extends Sentence {
    move: Move | undefined;
}
/** An agent's message. */
export interface Message {
    sentences: Sentence[];
    /** Its end, with what each sentence does. */
    closing: Said[];
    /** The sentences there that ask for leave or offer work. */
    requests: Said[];
    /** It holds work that is still to be done. */
    planned: boolean;
    /** It reports work that is done. */
    finished: boolean;
}
export declare function messageOf(text: string): Message;
