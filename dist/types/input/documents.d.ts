import type { Reader } from './reader.js';
import type { Written } from './written.js';
export declare const MAX_FILE_BYTES: number;
/** The documents of a YAML or JSON file. What is wrong with it goes to the reader's problems. */
export declare function readDocuments(path: string, reader: Reader): Written[];
