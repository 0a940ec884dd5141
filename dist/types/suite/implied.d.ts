import type { Reader } from '../input/reader.js';
import { type Implied } from './assertions.js';
import type { CaseKeys } from './schema.js';
/** The evaluators that a case's keys imply, with their options. One type may come several times. */
export declare function impliedBy(keys: CaseKeys, reader: Reader): Implied[];
