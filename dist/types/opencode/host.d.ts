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
}
export interface DirectoryOptions {
    shell: string;
    tmp: string;
    scripted: boolean;
}
/** OpenCode for the length of a run. A server that dies is replaced at the next use. */
export declare class Host {
    private readonly request;
    readonly password: string;
    readonly environment: Record<string, string>;
    private readonly directories;
    private readonly model;
    private readonly patience;
    private readonly bridge;
    private readonly bridgeUrl;
    private opening;
    private current;
    private server;
    private stopped;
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
    /**
     * Lends a new session to `use`, and then stops and deletes it. `onStuck` is called when OpenCode does not
     * confirm the stop, so that something may still work in the directory.
     */
    withSession<T>(directory: string, options: {
        listener: SessionListener;
        script?: ScriptStep[] | undefined;
        onStuck?(): void;
    }, use: (session: Session) => Promise<T>): Promise<T>;
    stop(): Promise<void>;
    private open;
    private onHook;
    private setupOf;
}
