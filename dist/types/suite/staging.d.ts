import type { Case } from './case.js';
import type { CaseKeys } from './schema.js';
import { type Source } from './source.js';
type Staging = Pick<Case, 'files' | 'setup' | 'env' | 'stubs' | 'hidden'>;
/** What a case adds to its workspace and its shell. A key that holds nothing is undefined, and so not in the hash. */
export declare function stagingOf(keys: CaseKeys, source: Source, fixtures: string | undefined): Staging;
export {};
