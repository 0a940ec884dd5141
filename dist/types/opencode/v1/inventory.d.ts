import type { Inventory, Skill } from '../driver.js';
import { type Client } from './client.js';
export declare function listSkills(client: Client, directory: string): Promise<Skill[]>;
/** A plugin that is listed has loaded, since one that did not stops the run. */
export declare function readInventory(client: Client, directory: string): Promise<Inventory>;
