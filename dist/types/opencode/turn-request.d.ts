import { type Client } from './client.js';
export interface TurnRequest {
    text: string;
    /** The text is a slash command with its arguments. */
    command?: boolean | undefined;
    /** Absolute paths. */
    attachments?: readonly string[] | undefined;
    agent?: string | undefined;
    /** `provider/model` */
    model?: string | undefined;
    system?: string | undefined;
}
export declare function splitCommand(text: string): {
    command: string;
    arguments: string;
};
/** A prompt returns at once. A command returns when its turn has ended. */
export declare function sendTurn(client: Client, session: {
    sessionID: string;
    directory: string;
}, { text, command, attachments, agent, model, system }: TurnRequest): Promise<void>;
