import type { Recording } from '../../timeline/recording.js';
export declare const STANDARD_FILES: string[];
/** For a changed file, the standards of which one is due. None where the project had none for that kind of work. */
export declare function standardsIn(recording: Recording): (path: string) => string[] | undefined;
