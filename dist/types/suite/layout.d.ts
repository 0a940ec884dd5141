import type { Reader } from '../input/reader.js';
import { type Written, type WrittenMap } from '../input/written.js';
export declare const CASE_LIST_KEYS: string[];
export interface WrittenCase {
    keys: WrittenMap;
    /** It was listed under `FREE_FORM_LIST_KEY`. */
    freeForm: boolean;
}
/** A document holds one case, a list of them, or such a list under a key, beside keys that all of them share. */
export declare function casesIn(document: Written, reader: Reader, freeForm?: boolean): WrittenCase[];
