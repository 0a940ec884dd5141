import type { Recording } from './recording.js';
/** What a recording may hold of its session. `text` is words, tool inputs and exit codes; `fileChanges` each call's. */
export type Part = 'text' | 'permissions' | 'subagents' | 'fileChanges' | 'tokens';
/** All that a run records. */
export declare const ALL_PARTS: Part[];
export declare function exportedParts(sanitised: boolean | undefined): Part[];
export declare function partsOf({ holds, source, sanitised }: Recording): Part[];
