import type { Provider } from '../driver.js';
import { type Credentials } from '../provider-access.js';
import { type Client } from './client.js';
export type { Credentials };
/** Those that are configured, or of whose variables any is set. In OpenCode's order. */
export declare function listProviders(client: Client, directory: string, given: Credentials): Promise<Provider[]>;
/** All of the catalog. It says nothing of their keys. */
export declare function listAllProviders(client: Client, directory: string): Promise<Provider[]>;
