import type { Recording } from '../recording.js';
/** What each prompt showed the model with `@`, by the prompt's position. A task's prompt does so too. */
export declare function mentionsOf({ timeline, directory }: Recording): {
    index: number;
    files: string[];
}[];
