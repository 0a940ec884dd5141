import { type TurnRequest } from '../../session.js';
import { type Client } from '../server/client.js';
/** A prompt returns at once. A command returns when its turn has ended. */
export declare function sendTurn(client: Client, session: {
    sessionID: string;
    directory: string;
}, { text, command, attachments, agent, model, system }: TurnRequest): Promise<void>;
