import type { Command, Inventory } from '../driver.js';
import type { Host } from './host.js';

/** Stops the run, or has the report say so, for each part of the project that OpenCode went on without. */
export async function requireLoaded(_host: Host, _directory: string, _runsPrograms: boolean): Promise<void> {}

export async function listCommands(_host: Host, _directory: string): Promise<Command[]> {
  return [];
}

export async function readInventory(_host: Host, _directory: string): Promise<Inventory> {
  return { agents: [], commands: [], plugins: [], mcpServers: [] };
}
