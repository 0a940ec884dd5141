import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside } from '../../input/paths.js';

/** Where the parts of a project lie. All paths are absolute. */
export interface Layout {
  /** What a workspace is a copy of: the project, or the repository that it is a part of. */
  root: string;
  /** Where OpenCode is started. */
  project: string;
  skills: string[];
  configDir: string | undefined;
  /** Entry files. */
  plugins: string[];
  include: string[];
}

/** What OpenCode looks for by name, in each folder from the project up to the root. */
export const CONFIG_PATHS = [
  'opencode.json',
  'opencode.jsonc',
  '.opencode',
  'AGENTS.md',
  'CLAUDE.md',
  'CONTEXT.md',
  '.claude/skills',
  '.agents/skills',
];

/** A layout with no part that a setting names. */
export function plainLayout(project: string, root = project): Layout {
  return { root, project, skills: [], configDir: undefined, plugins: [], include: [] };
}

/** That of a workspace, which has all its parts in place and ends at its repository. */
export function workspaceLayout(directory: string): Layout {
  let root = directory;
  while (!existsSync(join(root, '.git')) && root !== dirname(root)) root = dirname(root);
  return plainLayout(directory, existsSync(join(root, '.git')) ? root : directory);
}

/** The folders from the root down to the project. */
export function levelsOf({ root, project }: Pick<Layout, 'root' | 'project'>): string[] {
  return project === root || !isInside(root, project)
    ? [project]
    : [...levelsOf({ root, project: dirname(project) }), project];
}

/** The folders that may hold `agent/`, `command/` and their like, in the order in which OpenCode loads them. */
export function configFolders(layout: Layout): string[] {
  const own = levelsOf(layout).map((level) => join(level, '.opencode'));
  return [...(layout.configDir ? [layout.configDir] : []), ...own.reverse()];
}
