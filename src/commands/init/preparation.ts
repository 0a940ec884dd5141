import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { levelsOf } from '../../opencode/project/layout.js';
import { providedPackages } from '../../opencode/project/plugin-versions.js';
import { readManifest } from '../../opencode/project/programs.js';
import type { Survey } from './survey.js';

/** By lock file. Each works with nothing but Node installed. */
const PACKAGE_TOOLS = {
  'pnpm-lock.yaml': { tool: 'corepack pnpm', install: 'install --frozen-lockfile' },
  'yarn.lock': { tool: 'corepack yarn', install: 'install' },
  'bun.lock': { tool: 'npx --yes bun', install: 'install' },
  'bun.lockb': { tool: 'npx --yes bun', install: 'install' },
  'package-lock.json': { tool: 'npm', install: 'ci' },
};

export interface Preparation {
  command: string;
  /** Absolute. */
  folder: string;
  /** This checkout has had it. */
  isDone: boolean;
}

/** What a fresh checkout needs before the project's plugin can load. */
export function preparationsFor({ layout, plugin }: Survey): Preparation[] {
  const { project } = layout;
  if (!plugin) return [];
  const levels = levelsOf(layout).reverse();
  const [locked] = levels.flatMap((folder) =>
    Object.entries(PACKAGE_TOOLS).flatMap(([file, way]) =>
      existsSync(join(folder, file)) ? { ...way, folder } : [],
    ),
  );
  const { tool, install, folder } = locked ?? { tool: 'npm', install: 'install', folder: project };
  const builds = plugin.isBuilt && readManifest(project)?.scripts.build !== undefined;
  const provided = providedPackages([plugin.entry]);
  const imports = plugin.imports.filter(
    (name) => !isBuiltin(name) && name !== 'bun' && !provided.includes(name),
  );
  const isBuilt = existsSync(plugin.entry);
  const isInstalled = imports.every((name) =>
    levels.some((level) => existsSync(join(level, 'node_modules', name))),
  );
  return [
    ...(builds || imports.length > 0
      ? [{ command: `${tool} ${install}`, folder, isDone: isInstalled && isBuilt }]
      : []),
    ...(builds ? [{ command: `${tool} run build`, folder: project, isDone: isBuilt }] : []),
  ];
}
