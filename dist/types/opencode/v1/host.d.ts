import type { DriverRequest, InstanceOptions } from '../driver.js';
import type { SessionOptions } from '../session.js';
import { type DirectorySetup } from './bridge.js';
import { type Catalog } from './catalog.js';
import { CatalogDownload } from './server/catalog-download.js';
import { type Client } from './server/client.js';
import { Connection } from './server/connection.js';
import { type HomeRequest } from './server/home.js';
import { ServerLog } from './server/log.js';
import { FollowedSession } from './session/session.js';
export type HostRequest = HomeRequest & Omit<DriverRequest, 'npm'> & {
    binary: string;
    cache?: string;
};
type DirectoryOptions = Omit<DirectorySetup, 'scripted'> & Pick<InstanceOptions, 'scripted'>;
/** The server for the length of a run. One that dies is replaced at the next use. */
export declare class Host {
    private readonly request;
    readonly password: string;
    readonly environment: Record<string, string>;
    readonly logins: Record<string, unknown>;
    readonly log: ServerLog;
    readonly download: CatalogDownload;
    private readonly problems;
    private readonly directories;
    /** By directory, the deletions of sessions that no trial waited for. */
    private readonly deletions;
    private readonly model;
    private readonly patience;
    private readonly bridge;
    private readonly bridgeUrl;
    private opening;
    private current;
    private server;
    private stopped;
    private failedRestarts;
    constructor(request: HostRequest);
    get secrets(): string[];
    /** Starts the server when none runs. */
    connection(): Promise<Connection>;
    busyMs(): number | undefined;
    /** Call it before the directory's first use. */
    addDirectory(directory: string, options: DirectoryOptions): void;
    /** Frees what OpenCode holds for the directory, its MCP servers included. */
    removeDirectory(directory: string): Promise<void>;
    ask<T>(request: (client: Client) => Promise<T>): Promise<T>;
    /** Has OpenCode load all of a directory now, so that no trial waits for that. */
    load(directory: string, runsPrograms: boolean): Promise<Catalog>;
    /** Lends a new session to `use`, and then stops it and, unless it was brief, deletes it. */
    withSession<T>(directory: string, 
    /** `awaitsDeletion` is for a project whose plugins may still write when they hear of the end. */
    options: SessionOptions & {
        awaitsDeletion?: boolean;
    }, use: (session: FollowedSession) => Promise<T>): Promise<T>;
    stop(): Promise<void>;
    private open;
    private onHook;
    private setupOf;
}
export {};
