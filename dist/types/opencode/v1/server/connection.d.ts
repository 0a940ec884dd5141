import { ServerLost } from '../../faults.js';
import type { FollowedSession } from '../session/session.js';
import { type Client } from './client.js';
import type { ServerProcess } from './process.js';
/** One life of the server: its client, its event stream and the sessions that run on it. */
export declare class Connection {
    readonly server: ServerProcess;
    readonly client: Client;
    private readonly onProblem;
    readonly sessions: Set<FollowedSession>;
    /** Directories that have loaded our plugin. */
    readonly warm: Set<string>;
    lost: ServerLost | undefined;
    version: string;
    private readonly following;
    private constructor();
    /** `onProblem` gets the errors that belong to no session, such as a skill that cannot be read. */
    static open(server: ServerProcess, password: string, onProblem: (message: string) => void): Promise<Connection>;
    close(): Promise<void>;
    /** A request that failed on the wire is the server's loss when the server turns out to be gone. */
    explain(error: unknown): Promise<unknown>;
    sessionOf(id: string | undefined): FollowedSession | undefined;
    private follow;
    private lose;
}
