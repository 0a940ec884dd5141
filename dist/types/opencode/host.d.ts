import { type Catalog } from './catalog.js';
import { type Client } from './client.js';
import { Connection } from './connection.js';
import { type ScriptStep } from './scripted-model.js';
import { type HomeRequest } from './server-home.js';
import { Session, type SessionListener } from './session.js';
export interface HostRequest extends HomeRequest {
    binary: string;
    /** Marks every process of the run. */
    mark: string;
    onSpawn(pid: number): void;
    /** OpenCode goes on without some part of the project. */
    onProblem(message: string): void;
}
export interface DirectoryOptions {
    shell: string;
    tmp: string;
    scripted: boolean;
}
export interface SessionOptions {
    listener: SessionListener;
    script?: ScriptStep[] | undefined;
    /** For a project whose plugins may still write when they hear of the end. */
    awaitsDeletion?: boolean;
    /** OpenCode did not confirm the stop, so something may still work in the directory. */
    onStuck?(): void;
}
/** OpenCode for the length of a run. A server that dies is replaced at the next use. */
export declare class Host {
    private readonly request;
    readonly password: string;
    readonly environment: Record<string, string>;
    /** What OpenCode said of the first plugin that it could not load. */
    private pluginFault;
    private readonly directories;
    private readonly removed;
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
    withSession<T>(directory: string, options: SessionOptions, use: (session: Session) => Promise<T>): Promise<T>;
    stop(): Promise<void>;
    private open;
    private noteProblem;
    private onHook;
    private setupOf;
}
