import type { Recording } from '../timeline/recording.js';
import { type CaseDetails, type CaseResult, type Results } from './summary.js';
export { prepareFolder } from './folder.js';
/** The path from the results folder. The hash keeps apart what the readable part, or a disk, folds together. */
export declare function detailsName({ key, id, model }: Pick<CaseResult, 'key' | 'id' | 'model'>): string;
/** A reader sees the old file or the new one, never a part. */
export declare function writeResultFile(folder: string, name: string, content: string): void;
/** Saves one recording for each trial. Returns the case as saved: in this folder, and compared with nothing. */
export declare function writeDetails(folder: string, given: CaseResult, trials: Recording[], baseline?: CaseDetails['baseline']): CaseResult;
export declare function detailsReader(folder: string): Results['readDetails'];
/** The saved cases that have a verdict. One that is damaged, in error or cut short is left to be run again. */
export declare function readFinishedCases(folder: string): CaseResult[];
/** Opens a results folder, or a summary under any name. */
export declare function readResults(given: string): Results;
