import type { Tally } from '../session.js';
import { type SessionMessage } from './messages.js';
/** OpenCode reports 0 for a model with no price and for a reply with no usage. Both make the cost unknown. */
export declare function usageOf(messages: readonly SessionMessage[]): Tally;
