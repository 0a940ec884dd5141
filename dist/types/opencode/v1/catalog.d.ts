import type { Agent, Command, Instance, ModelOffer } from '../driver.js';
import { type Client } from './client.js';
import { type Credentials } from './providers.js';
/** What OpenCode offers in one directory. */
export type Catalog = Pick<Instance, 'agents' | 'model'> & Pick<ModelOffer, 'providers' | 'described' | 'hasPlugins'>;
export declare function readCatalog(client: Client, directory: string, given: Credentials): Promise<Catalog>;
export declare function listAgents(client: Client, directory: string): Promise<Agent[]>;
export declare function listCommands(client: Client, directory: string): Promise<Command[]>;
/** Starts the directory's MCP servers, and tells of each that failed. */
export declare function startMcpServers(client: Client, directory: string): Promise<string[]>;
