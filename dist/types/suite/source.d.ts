import type { Reader } from '../input/reader.js';
/** The file that a case comes from. */
export interface Source {
    reader: Reader;
    /** Absolute, as is `project`. */
    path: string;
    project: string;
    /** Gets the sources that `hidden` names, those of a case with an error too. */
    hiddenSources?: Set<string>;
}
/** A path in a case starts from its file's folder, then from each folder above it up to the project. */
export declare function locate(source: Source, path: string, kind: 'file' | 'folder' | 'file or folder', line: number): string | undefined;
