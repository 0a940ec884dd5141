import type { Provider } from '../driver.js';
import { type Client } from './server/client.js';
/** What the server has with which to prove who calls. */
export interface Credentials {
    environment: Record<string, string>;
    /** By provider. */
    logins: Record<string, unknown>;
}
/** Those that are configured, or of whose variables any is set. In OpenCode's order. */
export declare function listProviders(client: Client, directory: string, given: Credentials): Promise<Provider[]>;
/** All of the catalog. It says nothing of their keys. */
export declare function listAllProviders(client: Client, directory: string): Promise<Provider[]>;
