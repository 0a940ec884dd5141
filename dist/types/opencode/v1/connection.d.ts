import type { SessionMakings } from '../live/followed-session.js';
import { ServerConnection } from '../server/connection.js';
import type { ServerProcess } from '../server/process.js';
import { type Client } from './client.js';
import { type ServerEvent } from './events.js';
import { Session } from './session.js';
export declare class Connection extends ServerConnection<Client, ServerEvent> {
    /** `onProblem` gets the errors that belong to no session, such as a skill that cannot be read. */
    static open(server: ServerProcess, password: string, onProblem: (message: string) => void): Promise<Connection>;
    createSession(makings: SessionMakings): Promise<Session>;
    deleteSession(sessionID: string, directory: string, signal: AbortSignal): Promise<unknown>;
    freeDirectory(directory: string, signal: AbortSignal): Promise<unknown>;
    protected isAnswering(signal: AbortSignal): Promise<boolean>;
}
