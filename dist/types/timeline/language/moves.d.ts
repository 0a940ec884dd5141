import { type Sentence } from './sentences.js';
import { type StatementMove } from './statement-moves.js';
/** What one sentence of the agent does. What the whole message does depends on the others too. */
export type Move = StatementMove | 'proposal' | 'modal' | 'content' | 'opinion' | 'which-way' | 'courtesy';
export declare function moveOf(sentence: Sentence): Move | undefined;
