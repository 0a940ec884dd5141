import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { secondPluginAt } from './plugin-versions.js';
import { entryOf, moduleAt, programsIn, reachOf, readManifest } from './programs.js';

const PLUGIN_PACKAGES = ['@opencode-ai/plugin', '@opencode/plugin'];
/** No other code has these words. */
const PLUGIN_CODE =
  /["'](?:@opencode(?:-ai)?\/plugin|@opencode\/plugin\/effect|tool\.execute\.(?:before|after)|chat\.(?:message|params)|shell\.env|permission\.ask|experimental\.chat\.[a-z.]+|session\.idle)["']/;
const PLUGIN_HOOK = /\b(?:tool\s*:\s*\{|(?:config|event)\s*:\s*async\b|async (?:config|event)\s*\()/;
const SECOND_HOOK = /\.(?:tool|session|shell|agent|command|skill|permission|provider)\.(?:hook|transform)\(/;
const SHAPES = {
  plugin: /\bexport\b[^=(]*(?:= *async *|function *\w* *)\(\s*(?:\)|\{|_|ctx\b|input\b)|^export \* from/m,
  tool: /\bdescription\s*:[\s\S]*\bexecute\b/,
};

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
  if (!manifest) return looseSource(folder);
  const { dependencies, devDependencies, peerDependencies, name, keywords, bin } = manifest;
  const declared = { ...dependencies, ...devDependencies, ...peerDependencies };
  const isDeclared = PLUGIN_PACKAGES.some((each) => each in declared);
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
    return { ...codeOf(entry, folder), main };
  });
  const shown = candidates.find(
    ({ entry, sources }) =>
      ((isAbout || isDeclared) && secondPluginAt(entry)) ||
      [...sources.values()].some(
        (text) => PLUGIN_CODE.test(text) || ((isAbout || /plugin/i.test(says)) && PLUGIN_HOOK.test(text)),
      ),
  );
  if (shown || !isNamedSo || !(manifest.main ?? manifest.exports)) return shown;
  // `npm init` names a `main` that nothing makes.
  const isUnbuilt = entries.length === 0 && manifest.scripts.build !== undefined;
  return isUnbuilt ? { entry: main, main, sources: new Map(), imports: [] } : candidates[0];
}

function codeOf(entry: string, folder: string): Omit<PluginPackage, 'main'> {
  const { sources, packages } = reachOf([entry], folder);
  return { entry, sources, imports: [...new Set([...packages.values()].flat())] };
}

/** Some plugins are files to copy, with no package around them. The entry is the one that imports the most. */
function looseSource(folder: string): PluginPackage | undefined {
  const [found] = globSync('{,src/}*.{js,ts}', {
    cwd: folder,
    absolute: true,
    ignore: ['**/*.{test,spec,d}.*'],
  })
    .sort()
    .filter(
      (file) =>
        isPluginCode(file) &&
        /\bexport (?:default|const \w+(?:: Plugin| = async)|async function)/.test(readFileSync(file, 'utf8')),
    )
    .map((entry) => codeOf(entry, folder))
    .sort((a, b) => b.sources.size - a.sources.size);
  return found && { ...found, main: found.entry };
}

export function isPluginCode(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  // Other frameworks have plugins with an `id` and a `setup` too.
  return PLUGIN_CODE.test(text) || (SECOND_HOOK.test(text) && secondPluginAt(file) !== undefined);
}

/** In a config folder OpenCode would run these, and none of their kind was written for it. */
export function foreignPrograms(folder: string): string[] {
  return (['plugin', 'tool'] as const).flatMap((kind) => {
    const files = programsIn(folder, kind);
    return files.some(
      (file) => isPluginCode(file) || secondPluginAt(file) || SHAPES[kind].test(readFileSync(file, 'utf8')),
    )
      ? []
      : files;
  });
}
