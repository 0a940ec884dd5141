import type { Client } from './client.js';
import { type ServerEvent } from './events.js';
import { type StoredMessage } from './messages.js';
export interface PresentState {
    /** By session, the subagents' too. */
    messages: Map<string, StoredMessage[]>;
    /** Sessions that were at work before or after their messages were read. */
    working: Set<string>;
    requests: ServerEvent[];
}
/** For when the stream of events was down. */
export declare function presentState(client: Client, directory: string, known: Iterable<string>): Promise<PresentState>;
