import { type Settings } from '../../settings/schema.js';
export declare function saveForResume(folder: string, settings: Settings): void;
/** The settings of the run that `run --resume` goes on with. */
export declare function resumedSettings(folder: string): Partial<Settings>;
/** Undefined where no run has left its settings. */
export declare function savedSettings(folder: string): Partial<Settings> | undefined;
