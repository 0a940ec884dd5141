import type { AskModel } from '../../evaluators/context.js';
import type { Passage } from '../../timeline/passages.js';
/** All that the reader is sent. It never holds the case's checks. */
export declare function promptFor(passage: Passage): Parameters<AskModel>[0];
