import type { Command } from '../../driver.js';
import type { Client } from '../client.js';
import { type Finding } from './findings.js';
import { type Source } from './sources.js';
/** OpenCode tells no more of a command than its name and description. */
export declare function commandNames(client: Client, directory: string): Promise<string[]>;
/** Those of the configs and the files. A later one replaces the whole of an earlier one. */
export declare function writtenCommands(sources: Source[]): Map<string, Command>;
export declare function commandFindings(sources: Source[], names: string[]): Finding[];
