import { type TurnRequest } from '../session.js';
import { type Client } from './client.js';
/** A prompt returns at once. A command returns when its turn has ended. Nothing is sent after `signal`. */
export declare function sendTurn(client: Client, session: {
    sessionID: string;
    directory: string;
    messageID: string;
}, { text, command, mentions, attachments, agent, model, variant, system }: TurnRequest, signal: AbortSignal): Promise<void>;
