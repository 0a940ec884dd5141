import type { DriverRequest, InstanceOptions } from '../driver.js';
import type { FollowedSession } from '../live/followed-session.js';
import type { SessionOptions } from '../session.js';
import { type DirectorySetup } from './bridge.js';
import type { ServerConnection } from './connection.js';
import type { HomeRequest } from './home.js';
import { LoadProblems } from './load-problems.js';
import { ServerLog } from './log.js';
import { ServerProcess, type ServerRequest } from './process.js';
export type HostRequest = HomeRequest & Omit<DriverRequest, 'npm'> & {
    binary: string;
    cache?: string;
};
export type DirectoryOptions = Omit<DirectorySetup, 'scriptedAt'> & Pick<InstanceOptions, 'scripted'>;
/** The server for the length of a run. One that dies is replaced at the next use. */
export declare abstract class ServerHost<Client, Event> {
    protected readonly request: HostRequest;
    readonly password: string;
    readonly environment: Record<string, string>;
    readonly log: ServerLog;
    protected readonly problems: LoadProblems;
    protected current: ServerConnection<Client, Event> | undefined;
    protected stopped: boolean;
    /** The arguments that start the server, and who reads what it prints. */
    protected abstract readonly serving: Pick<ServerRequest, 'args' | 'onLine'>;
    private readonly directories;
    private readonly deletions;
    /** What a trial left in the background can wake its session, and must not reach a model or the next trial. */
    private readonly ended;
    private readonly model;
    private readonly patience;
    private readonly bridge;
    private bridgeUrl;
    private opening;
    private server;
    private failedRestarts;
    protected constructor(request: HostRequest, environment: Record<string, string>);
    protected abstract connect(server: ServerProcess): Promise<ServerConnection<Client, Event>>;
    get secrets(): string[];
    /** Starts the server when none runs. */
    connection(): Promise<ServerConnection<Client, Event>>;
    busyMs(): number | undefined;
    /** Call it before the directory's first use. */
    addDirectory(directory: string, options: DirectoryOptions): void;
    /** Frees what OpenCode holds for the directory, its MCP servers included. */
    removeDirectory(directory: string): Promise<void>;
    ask<T>(request: (client: Client) => Promise<T>): Promise<T>;
    /** Lends a new session to `use`, and then stops it and, unless it was brief, deletes it. */
    withSession<T>(directory: string, 
    /** `awaitsDeletion` is for a project whose plugins may still write when they hear of the end. */
    options: SessionOptions & {
        awaitsDeletion?: boolean;
    }, use: (session: FollowedSession<Event>) => Promise<T>): Promise<T>;
    stop(): Promise<void>;
    private open;
    private onHook;
    private setupOf;
}
