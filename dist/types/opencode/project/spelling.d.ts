import { type Layout } from './layout.js';
import { type TellingKeys } from './spelling-keys.js';
interface Place {
    /** From the project. */
    file: string;
    line: number;
    /** What stands there, as a sentence's subject. */
    subject: string;
}
export interface Spelling {
    /** What only version 2 reads. */
    signs: Place[];
    ignored: (Place & Omit<TellingKeys['ignored'][number], 'path'>)[];
}
/** Reads the files that OpenCode would load. `given` is the text of `OPENCODE_CONFIG_CONTENT`. */
export declare function readSpelling(layout: Layout, given?: string): Spelling;
/** OpenCode passes over a file that it cannot read. */
export declare function textOf(path: string): string;
export {};
