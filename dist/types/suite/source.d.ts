import type { Reader } from '../input/reader.js';
/** The file that a case comes from. */
export interface Source {
    reader: Reader;
    /** Absolute, as is `project`. */
    path: string;
    project: string;
}
/** A path in a case starts from its file's folder, then from each folder above it up to the project. */
export declare function locate(source: Source, path: string, kind: 'file' | 'folder', line: number): string | undefined;
