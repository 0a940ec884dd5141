import { type Settings } from '../settings/schema.js';
export declare function markUnfinished(folder: string, settings: Settings): void;
export declare function markFinished(folder: string): void;
/** The settings of the run that `run --resume` goes on with. */
export declare function unfinishedSettings(folder: string): Partial<Settings>;
