export type Tone = 'yes' | 'go-ahead' | 'order' | 'acknowledgement' | 'courtesy' | 'no' | 'hold' | 'forbidding' | 'limit' | 'other';
export interface Clause {
    tone: Tone;
    text: string;
    /** The words after its "ok", "yes" or "please". */
    rest: string;
    question: boolean;
    /** Its sentence ends in a question. */
    inQuestion: boolean;
    /** It says more than its yes. */
    more: boolean;
    /** It stands where a person answers. What comes later is about other things. */
    opening: boolean;
}
export declare function clausesOf(text: string): Clause[];
