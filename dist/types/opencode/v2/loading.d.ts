import type { Command, Instance, Inventory } from '../driver.js';
import type { Host } from './host.js';
type Loaded = Pick<Instance, 'agents' | 'skills'>;
/** Stops the run, or has the report say so, for each part of the project that OpenCode went on without. */
export declare function requireLoaded(host: Host, directory: string, runsPrograms: boolean): Promise<Loaded>;
/** One that is built in, a plugin's or an MCP server's is code, and has only its name. */
export declare function listCommands(host: Host, directory: string): Promise<Command[]>;
export declare function readInventory(host: Host, directory: string): Promise<Inventory>;
export {};
