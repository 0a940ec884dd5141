import type { Reader } from '../../input/reader.js';
import { type WrittenMap } from '../../input/written.js';
/** Such a key is an unknown one: it gets a warning, and the case loads. `known` are all the keys of a case. */
export declare function withoutNamesakes(keys: WrittenMap, known: readonly string[], reader: Reader): WrittenMap;
