import type { Recording } from './recording.js';

/** What a recording may hold of its session. `text` is words, tool inputs and exit codes; `fileChanges` each call's. */
export type Part = 'text' | 'permissions' | 'subagents' | 'fileChanges' | 'tokens';

/** All that a run records. */
export const ALL_PARTS: Part[] = ['text', 'permissions', 'subagents', 'fileChanges', 'tokens'];

export function exportedParts(sanitised: boolean | undefined): Part[] {
  return sanitised ? ['tokens'] : ['text', 'tokens'];
}

export function partsOf({ holds, source, sanitised }: Recording): Part[] {
  return holds ?? (source === 'live' ? ALL_PARTS : exportedParts(sanitised));
}
