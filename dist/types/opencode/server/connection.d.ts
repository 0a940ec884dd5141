import { ServerLost } from '../faults.js';
import type { FollowedSession, SessionMakings } from '../live/followed-session.js';
import { type EventSource } from './event-stream.js';
import type { ServerProcess } from './process.js';
/** One life of the server: its client, its event stream and the sessions that run on it. */
export declare abstract class ServerConnection<Client, Event> {
    readonly server: ServerProcess;
    readonly client: Client;
    readonly sessions: Set<FollowedSession<Event>>;
    /** Directories that have loaded our plugin. */
    readonly warm: Set<string>;
    lost: ServerLost | undefined;
    version: string;
    private readonly following;
    protected constructor(server: ServerProcess, client: Client);
    abstract createSession(makings: SessionMakings): Promise<FollowedSession<Event>>;
    /** Neither of these two rejects. */
    abstract deleteSession(id: string, directory: string, signal: AbortSignal): Promise<unknown>;
    abstract freeDirectory(directory: string, signal: AbortSignal): Promise<unknown>;
    protected abstract isAnswering(signal: AbortSignal): Promise<boolean>;
    close(): Promise<void>;
    /** A request that failed on the wire is the server's loss when the server turns out to be gone. */
    explain(error: unknown): Promise<unknown>;
    sessionOf(id: string | undefined): FollowedSession<Event> | undefined;
    /** Resolves once the stream is open. `ownerOf` gives the id of the session that an event is for. */
    protected follow(open: EventSource<Event>['open'], ownerOf: (event: Event) => string | undefined): Promise<void>;
    private lose;
}
