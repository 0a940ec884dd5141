import type { WritePrompt } from '../../evaluators/context.js';
import type { Passage } from '../../timeline/passages.js';
/** All that the reader is sent. It never holds the case's checks. */
export declare function promptFor(passage: Passage): WritePrompt;
