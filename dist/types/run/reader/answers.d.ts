import type { Passage } from '../../timeline/passages.js';
import { type Reading } from '../../timeline/reading.js';
export type Answer = Pick<Reading, 'ending' | 'reply' | 'options' | 'reports' | 'fault'>;
/** What was asked for and is usable. An answer may quote the agent, so objects that disagree count for nothing. */
export declare function answerIn(text: string, passage: Passage): Answer;
