import { basename, dirname, join, resolve } from 'node:path';
import { glob, globSync } from 'tinyglobby';
import { isInside, statOf } from '../../../input/paths.js';
import { INSTRUCTION_FILES } from '../../project/instructions.js';
import { type Layout, levelsOf } from '../../project/layout.js';
import { type Finding, note } from './findings.js';
import { documentsOf, type Source } from './sources.js';

/** Every workspace is searched, so a large one must not cost much. */
const DEPTH = 3;

/** Those that version 1 shows for want of an AGENTS.md, and version 2 never does. */
export async function instructionFindings(layout: Layout, sources: Source[]): Promise<Finding[]> {
  const levels = levelsOf(layout);
  const firstIn = (folders: string[]): string[] =>
    INSTRUCTION_FILES.map((name) => folders.map((folder) => join(folder, name)).filter(statOf)).find(
      (files) => files.length > 0,
    ) ?? [];
  const below = await glob('*/**/{CLAUDE,CONTEXT}.md', {
    cwd: layout.project,
    absolute: true,
    deep: DEPTH,
    followSymbolicLinks: false,
    ignore: ['**/node_modules'],
  });
  const files = [
    ...firstIn(levels),
    ...below.sort().filter((file) => firstIn([dirname(file)])[0] === file),
  ].filter((file) => basename(file) !== 'AGENTS.md');
  if (files.length === 0) return [];
  const patterns = documentsOf(sources)
    .flatMap(({ info }) => info.instructions)
    .filter((pattern) => isInside(layout.root, resolve(layout.project, pattern)));
  const named = levels.flatMap((cwd) => globSync(patterns, { cwd, absolute: true, dot: true }));
  return files
    .filter((file) => !named.includes(file))
    .map((file) =>
      note(
        { file, line: 1 },
        'OpenCode 2 does not show this file to the model. Call it AGENTS.md, or list it under "instructions".',
      ),
    );
}
