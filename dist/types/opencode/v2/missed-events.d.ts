import type { Client } from './client.js';
import { type ServerEvent, type StoredEvent } from './events.js';
/** The present state of sessions and their subagents, told as events, for when the stream was down. */
export declare function missedEvents(client: Client, directory: string, known: Iterable<string>): Promise<(ServerEvent | StoredEvent)[]>;
