import { type Sentence } from './sentences.js';
export type StatementMove = 'leave' | 'offer' | 'able' | 'waiting' | 'detail';
/** How a sentence waits for the user without a question mark. */
export declare function statementMove(sentence: Sentence): StatementMove | undefined;
