import type { Reader } from '../../input/reader.js';
import type { CaseKeys } from '../schema.js';
import type { Implied } from './joining.js';
/** The evaluators that a case's keys imply, with their options. One type may come several times. */
export declare function impliedBy(keys: CaseKeys, reader: Reader): Implied[];
