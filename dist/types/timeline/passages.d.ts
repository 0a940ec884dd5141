import { type Session } from './session.js';
import { type Turn } from './turns.js';
interface Setting {
    /** What the person asked for: first, and last if that is another message. */
    tasks: string[];
    /** The agent's last calls since the user spoke, a line each. */
    calls: string[];
}
/** Words of the agent's for a model to read, with what it takes to understand them. */
export type Passage = {
    index: number;
    said: string;
} & (({
    about: 'turn';
    answer?: string | undefined;
} & Setting) | ({
    about: 'question';
    position: number;
    before: string;
    labels: string[];
    answer?: string | undefined;
} & Setting) | {
    about: 'failure';
    command: string;
    output: string;
});
/** All that the rules have read in this session, and no model has. */
export declare function unreadPassages(session: Session): Passage[];
export declare function turnPassage(session: Session, { index, text, next }: Turn): Passage;
/** `index` may lie past the end, for a call that still waits for its answer. */
export declare function questionPassage(session: Session, index: number, { text, labels }: {
    text: string;
    labels: string[];
}, position: number, answer?: string): Passage;
export {};
