import type { EventOf } from './events.js';
import { type Translated } from './translation.js';
/**
 * A command that runs as a subagent leaves neither a prompt nor a call in its session. These are the two, as
 * they would be had the agent handed the command on.
 */
export declare function subtaskMessages({ sessionID: child, parentID: sessionID, agent, title, created }: EventOf<'session.created'>, text: string, command: string): [Translated, Translated];
