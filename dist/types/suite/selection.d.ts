import type { Settings } from '../settings/schema.js';
import type { Case } from './case.js';
/** Selects by path, before a file's cases are known. A pattern may start at any folder, and `!` excludes. */
export declare function fileSelector({ pattern, agent }: Settings): (file: string) => boolean;
/** Whether the settings choose among the cases of the suite. */
export declare function narrows({ suite: _suite, ...settings }: Settings): boolean;
export declare function selectsId(wanted: readonly string[], id: string): boolean;
export declare function isSelected({ tags, id }: Case, settings: Settings): boolean;
/** Says why there is nothing to run, in a suite that has `all` these cases. */
export declare function explainEmptySelection(all: readonly Case[], { pattern, tag, id, agent }: Settings): string;
