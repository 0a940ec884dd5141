import type { ServerLog } from '../server/log.js';
import type { Client } from './client.js';
/** OpenCode starts with its built-in catalog and downloads another meanwhile, which it keeps in its database. */
export declare class CatalogDownload {
    private readonly log;
    readonly isOn: boolean;
    private hasCome;
    private end;
    /** `environment` is the server's. */
    constructor(environment: Record<string, string>, log: ServerLog);
    /** Call it for each server. One that replaces another waits, as the run may count on a downloaded model. */
    follow(client: Client): Promise<void>;
    /** False when one was tried and did not come. It may have come before we listened, so only a failure tells. */
    wait(): Promise<boolean>;
    private listen;
}
