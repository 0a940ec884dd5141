import { type TurnRequest } from '../session.js';
import type { Client } from './client.js';
/** Returns once OpenCode has taken the prompt, or has run the command's shell blocks. Nothing is sent after `signal`. */
export declare function sendTurn(client: Client, { sessionID, directory }: {
    sessionID: string;
    directory: string;
}, { text, command, mentions, attachments, agent, model, variant, system }: TurnRequest, signal: AbortSignal): Promise<void>;
/** With a title of its own, a session makes no model call for one. */
export declare function newSession(client: Client, directory: string): Promise<string>;
