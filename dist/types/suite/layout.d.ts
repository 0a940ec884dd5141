import type { Reader } from '../input/reader.js';
import { type Written, type WrittenMap } from '../input/written.js';
export declare const CASE_LIST_KEYS: string[];
export interface WrittenCase {
    keys: WrittenMap;
    /** From `test_cases`, a form that no runner ever read: evaluators that mean nothing here are only warned of. */
    freeForm: boolean;
}
/** A document holds one case, a list of them, or such a list under a key, beside keys that all of them share. */
export declare function casesIn(document: Written, reader: Reader, freeForm?: boolean): WrittenCase[];
