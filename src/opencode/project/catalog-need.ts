import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { readText } from '../../input/text.js';
import { modelId, SCRIPTED } from '../model-name.js';
import { readProjectConfig } from './config.js';
import { CONFIG_FILES, configFilesOf } from './config-files.js';
import { configFolders, type Layout } from './layout.js';

const describedProvider = z.object({
  npm: z.string(),
  options: z.object({ baseURL: z.string() }),
  models: z.record(z.string(), z.unknown()),
  // It names the catalog's provider that this one takes after.
  canonical: z.undefined().optional(),
});
const describedModel = z.object({
  cost: z.union([z.object({}), z.array(z.object({})).min(1)]),
  limit: z.object({}),
});

export interface ModelUse {
  /** The agent's model. Undefined is the project's own. */
  model: string | undefined;
  fixtures?: string | undefined;
  files: Record<string, string>;
}

/**
 * OpenCode converts its catalog of several thousand models anew for every directory, which is most of what
 * loading one costs. It is not needed when the project itself describes every model that can be called.
 * Any doubt keeps it. `helpers` are the judge's and the simulated user's models.
 */
export function needsCatalog(layout: Layout, uses: readonly ModelUse[], helpers: readonly string[]): boolean {
  const real = uses.filter(({ model }) => model !== SCRIPTED);
  const named = helpers.filter((model) => model !== SCRIPTED);
  if (real.length + named.length === 0) return false;
  const config = readProjectConfig(layout);
  if (config.runsPrograms || process.env.OPENCODE_CONFIG_CONTENT || uses.some(bringsConfig)) return true;
  const isDescribed = (name: string | undefined): boolean => {
    const { providerID, modelID } = modelId(name ?? '');
    const provider = describedProvider.safeParse(config.providerEntries[providerID]).data;
    return describedModel.safeParse(provider?.models[modelID]).success;
  };
  const chosen = real.map(({ model }) => model ?? config.model);
  return ![...new Set([...chosen, ...named, ...modelsNamedIn(layout)])].every(isDescribed);
}

function bringsConfig({ fixtures, files }: ModelUse): boolean {
  return (
    Object.keys(files).some((path) => path.includes('opencode')) ||
    (fixtures !== undefined &&
      [...CONFIG_FILES, '.opencode'].some((name) => existsSync(join(fixtures, name))))
  );
}

/** Read by pattern, since a match too many only keeps the catalog. */
function modelsNamedIn(layout: Layout): string[] {
  const definitions = configFolders(layout).flatMap((cwd) =>
    globSync('{agent,command,mode}{,s}/**/*.md', { cwd, dot: true, absolute: true }),
  );
  return [...configFilesOf(layout).map(({ path }) => path), ...definitions].flatMap((path) =>
    [...readText(path).matchAll(/model["']?\s*:\s*["']?([^\s"',#]*)/g)].map(([, name = '']) => name),
  );
}
