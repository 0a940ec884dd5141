import type { Settings } from '../settings/schema.js';
import type { Case } from './case.js';
/** The folder whose cases run for any agent. */
export declare const SHARED = "shared";
/** In an OpenAgentsControl tree, the agent that a file's folder names, or `shared`. */
export declare function folderAgent(file: string): string | undefined;
/** Selects by path, before a file's cases are known. A pattern may start at any folder, and `!` excludes. */
export declare function fileSelector({ pattern, agent }: Settings): (file: string) => boolean;
export declare function isSelected({ tags, id }: Case, settings: Settings): boolean;
/** Says why there is nothing to run, in a suite that has `all` these cases. */
export declare function explainEmptySelection(all: readonly Case[], { pattern, tag, id, agent }: Settings): string;
