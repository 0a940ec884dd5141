import { type DirectoryOptions, type HostRequest, ServerHost } from '../server/host.js';
import type { ServerProcess } from '../server/process.js';
import { CatalogDownload } from './catalog-download.js';
import type { Client } from './client.js';
import { Connection } from './connection.js';
import type { ServerEvent } from './events.js';
import { LoadLog } from './load/log.js';
export declare class Host extends ServerHost<Client, ServerEvent> {
    readonly loadLog: LoadLog;
    protected readonly serving: {
        args: string[];
        onLine: (line: string) => void;
    };
    readonly download: CatalogDownload;
    private readonly gathered;
    readonly logins: Record<string, {
        type: "key";
        key: string;
        metadata?: Record<string, unknown> | undefined;
    } | {
        refresh: string;
        access: string;
        expires: number;
        type: "oauth";
        methodID: string;
        metadata?: Record<string, unknown> | undefined;
    } | {
        type: "external";
        methodID: string;
        metadata?: Record<string, unknown> | undefined;
    }>;
    readonly expiredLogins: string[];
    private additions;
    constructor(request: HostRequest);
    get secrets(): string[];
    addDirectory(directory: string, options: DirectoryOptions): void;
    removeDirectory(directory: string): Promise<void>;
    protected connect(server: ServerProcess): Promise<Connection>;
    /** The server's database starts empty. */
    private logIn;
}
