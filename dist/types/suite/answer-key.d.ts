import type { Case } from './case.js';
import { type Discovery } from './discovery.js';
/** What tells the agent how it is judged, of selected cases and of all others. Every path is absolute. */
export interface AnswerKey {
    /** Case files, judges and the sources of `hidden`. No workspace holds them while the agent works. */
    privatePaths: string[];
    hiddenSources: string[];
    /** The suite's own folders. A workspace holds of them only what is asked for by a path inside. */
    folders: string[];
    /** Places in those that are the agent's all the same. */
    workFolders: string[];
}
/** `casesIn` reads a file, and adds to `hiddenSources` as it does. */
export declare function answerKeyOf(found: Discovery, project: string, hiddenSources: ReadonlySet<string>, casesIn: (path: string) => Case[]): AnswerKey;
