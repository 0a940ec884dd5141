import type { DriverRequest } from '../driver.js';
import type { SessionMakings } from '../live/followed-session.js';
import { ServerConnection } from '../server/connection.js';
import type { ServerProcess } from '../server/process.js';
import { Client } from './client.js';
import { type ServerEvent } from './events.js';
import { Session } from './session.js';
type Owner = Pick<DriverRequest, 'folder' | 'onProblem'>;
export declare class Connection extends ServerConnection<Client, ServerEvent> {
    private readonly owner;
    private constructor();
    static open(server: ServerProcess, password: string, owner: Owner): Promise<Connection>;
    createSession(makings: SessionMakings): Promise<Session>;
    deleteSession(sessionID: string, _directory: string, signal: AbortSignal): Promise<unknown>;
    freeDirectory(directory: string, signal: AbortSignal): Promise<unknown>;
    protected isAnswering(signal: AbortSignal): Promise<boolean>;
}
export {};
