import { type HostRequest, ServerHost } from '../server/host.js';
import type { ServerProcess } from '../server/process.js';
import { type Catalog } from './catalog.js';
import { CatalogDownload } from './catalog-download.js';
import type { Client } from './client.js';
import { Connection } from './connection.js';
import type { ServerEvent } from './events.js';
export declare class Host extends ServerHost<Client, ServerEvent> {
    readonly logins: Record<string, unknown>;
    readonly download: CatalogDownload;
    protected readonly serving: {
        args: string[];
        onLine: (line: string) => void;
    };
    constructor(request: HostRequest);
    get secrets(): string[];
    /** Has OpenCode load all of a directory now, so that no trial waits for that. */
    load(directory: string, runsPrograms: boolean): Promise<Catalog>;
    stop(): Promise<void>;
    protected connect(server: ServerProcess): Promise<Connection>;
    /** A plugin that throws as it starts is only logged. */
    private noteLine;
}
