// The plugin holds this file, so it must stay free of packages.
import { dirname, join } from 'node:path';

/** OpenCode shows these to the model. */
export const INSTRUCTION_FILES = ['AGENTS.md', 'CLAUDE.md', 'CONTEXT.md'];

/** With a file, OpenCode shows those of the subfolders that it lies in. Paths are from the workspace's root. */
export function instructionsAbove(path: string): string[] {
  const folder = dirname(path);
  if (folder === '.') return [];
  return [...instructionsAbove(folder), ...INSTRUCTION_FILES.map((name) => join(folder, name))];
}
