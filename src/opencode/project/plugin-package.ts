import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { entryOf, moduleAt, reachOf, readManifest } from './programs.js';

const PLUGIN_PACKAGE = '@opencode-ai/plugin';
/** No other code has these words. */
export const PLUGIN_CODE =
  /["'](?:@opencode-ai\/plugin|tool\.execute\.(?:before|after)|chat\.(?:message|params)|shell\.env|permission\.ask|experimental\.chat\.[a-z.]+|session\.idle)["']/;
const PLUGIN_HOOK = /\b(?:tool\s*:\s*\{|(?:config|event)\s*:\s*async\b|async (?:config|event)\s*\()/;

/** A package that is itself a plugin of OpenCode. Paths are absolute. */
export interface PluginPackage {
  /** Its source where that is found, which OpenCode runs with no build. */
  entry: string;
  /** What the package names, which may not be built yet. */
  main: string;
  /** Its own code, by file. */
  sources: Map<string, string>;
  /** The packages that it imports. */
  imports: string[];
}

/** An application may depend on the plugins' package too, so its own code must show it. */
export function findPluginPackage(folder: string): PluginPackage | undefined {
  const manifest = readManifest(folder);
  if (!manifest) return undefined;
  const { dependencies, devDependencies, peerDependencies, name, keywords, bin } = manifest;
  const isDeclared = PLUGIN_PACKAGE in { ...dependencies, ...devDependencies, ...peerDependencies };
  const says = [name, ...keywords].join(' ');
  const isAbout = /opencode/i.test(says);
  const isNamedSo = isAbout && (isDeclared || /plugin/i.test(says));
  const main = entryOf(folder);
  const built = /^(?:dist|build|lib|out)\/(?:src\/)?(.*)\.[cm]?js$/.exec(relative(folder, main))?.[1];
  const unbuilt = (built === undefined ? [] : [`src/${built}`, built]).map((path) => join(folder, path));
  const entries = [...unbuilt, main, join(folder, 'src/index')].flatMap((path) => moduleAt(path) ?? []);
  const candidates = [...new Set(entries)].flatMap((entry) => {
    const text = readFileSync(entry, 'utf8');
    const isLikely = isDeclared || isNamedSo || (!bin && (isAbout || PLUGIN_CODE.test(text)));
    if (!isLikely || !/\bexports?\b/.test(text)) return [];
    const { sources, packages } = reachOf([entry], folder);
    return { entry, main, sources, imports: [...new Set([...packages.values()].flat())] };
  });
  const shown = candidates.find(({ sources }) =>
    [...sources.values()].some(
      (text) => PLUGIN_CODE.test(text) || ((isAbout || /plugin/i.test(says)) && PLUGIN_HOOK.test(text)),
    ),
  );
  if (shown || !isNamedSo || !(manifest.main ?? manifest.exports)) return shown;
  return candidates[0] ?? { entry: main, main, sources: new Map(), imports: [] };
}
