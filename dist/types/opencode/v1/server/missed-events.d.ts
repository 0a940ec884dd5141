import { type Client } from './client.js';
import { type ServerEvent } from './events.js';
/** A session's present state, told as events, for when the stream was down. */
export declare function missedEvents(client: Client, directory: string, rootId: string): Promise<ServerEvent[]>;
