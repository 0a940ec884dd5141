import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { isInside, statOf } from '../../input/paths.js';

// What a plugin, a custom tool or an MCP server takes from the project, read from its source without running it.

/** Under version 1, every config folder gets these. */
export const PROVIDED_PACKAGES = ['@opencode-ai/plugin', '@opencode-ai/sdk', 'zod'];

const CODE = /\.[cm]?[jt]sx?$/;
const ENDINGS = ['', '.ts', '.tsx', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js', '/index.mjs'];
const IMPORT = /(?<![\w.'"-])(?:from|import\s*\(?|require\s*\()\s*['"`]([^'"`\s]+)['"`]/g;
const TYPE_IMPORT = /\b(?:import|export)\s+type\s[^'"]*['"][^'"]*['"]/g;
const QUOTED_PATH = /['"`]([\w.@/-]{1,200})['"`]/g;
export const COMMENT_LINES = /^[ \t]*(?:\/\/.*|\/?\*(?:(?!\*\/).)*)/gm;
const MAX_FILES = 2000;

const target = z.union([
  z.string(),
  z.object({ import: z.string() }).transform((each) => each.import),
  z.object({ default: z.string() }).transform((each) => each.default),
]);
const optional = <Field extends z.ZodType>(field: Field): z.ZodCatch<z.ZodOptional<Field>> =>
  field.optional().catch(undefined);
const versions = z.record(z.string(), z.unknown()).catch({});
const manifest = z.object({
  name: z.string().catch(''),
  keywords: z.array(z.string()).catch([]),
  main: optional(z.string()),
  module: optional(z.string()),
  exports: optional(
    z.union([
      z.object({ './server': target }).transform((each) => ({ server: each['./server'], main: undefined })),
      z
        .union([target, z.object({ '.': target }).transform((each) => each['.'])])
        .transform((main) => ({ server: undefined, main })),
    ]),
  ),
  bin: z.unknown().optional(),
  scripts: versions,
  dependencies: versions,
  devDependencies: versions,
  peerDependencies: versions,
});

export type Manifest = z.infer<typeof manifest>;

export function readManifest(folder: string): Manifest | undefined {
  try {
    return manifest.parse(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart()));
  } catch {
    return undefined;
  }
}

/** The file that a path stands for in an import. TypeScript spells `a.ts` as `a.js`. */
export function moduleAt(path: string): string | undefined {
  const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')];
  return candidates.find((candidate) => statOf(candidate)?.isFile());
}

/** The file that OpenCode loads for a plugin's path, which may be a package's folder. It may not be built yet. */
export function entryOf(path: string): string {
  if (!statOf(path)?.isDirectory()) return path;
  const { exports, main, module } = readManifest(path) ?? {};
  const named = resolve(path, exports?.server ?? main ?? exports?.main ?? module ?? 'index.js');
  return moduleAt(named) ?? (exports || main ? undefined : moduleAt(join(path, 'server'))) ?? named;
}

/** The plugins, or the custom tools, that OpenCode finds in a config folder. */
export function programsIn(folder: string, kind: 'plugin' | 'tool'): string[] {
  return globSync(`{${kind},${kind}s}/*.{js,ts}`, { cwd: folder, absolute: true, dot: true }).sort();
}

export interface Reach {
  /** The entries and the code that they import, each with its text. */
  sources: Map<string, string>;
  /** Other files and folders that the code names. */
  named: string[];
  /** What it imports by a path that leads nowhere, as before a build. */
  unresolved: string[];
  /** By each file, the packages that it imports. */
  packages: Map<string, string[]>;
}

/** Follows imports from the entries, as far as they stay in `root`. */
export function reachOf(entries: readonly string[], root: string): Reach {
  const reach: Reach = { sources: new Map(), named: [], unresolved: [], packages: new Map() };
  const files = new Set(entries);
  for (const file of files) {
    if (reach.sources.size === MAX_FILES) break;
    if (!CODE.test(file) || !isInside(root, file) || file.includes('/node_modules/', root.length)) continue;
    if (!statOf(file)?.isFile()) continue;
    const whole = readFileSync(file, 'utf8');
    const source = whole.replace(TYPE_IMPORT, '').replace(COMMENT_LINES, '');
    const imports = [...source.matchAll(IMPORT)].map(([, name = '']) => name);
    reach.sources.set(file, whole);
    reach.packages.set(
      file,
      imports.flatMap((name) => /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(name) ?? []),
    );
    const quoted = new Set([...source.matchAll(QUOTED_PATH)].map(([, text = '']) => text));
    for (const text of quoted) {
      const path = resolve(dirname(file), text);
      const found = /^\.\.?\//.test(text) && (imports.includes(text) ? moduleAt(path) : statOf(path) && path);
      if (found === undefined && imports.includes(text)) reach.unresolved.push(path);
      else if (found && CODE.test(found)) files.add(found);
      else if (found && !isInside(found, file)) reach.named.push(found);
      // A path is often joined from words, so one that names skills is looked for in every folder above.
      else if (/(^|\/)skills?(\/|$)/.test(text)) reach.named.push(...above(file, text, root));
    }
  }
  return { ...reach, named: [...new Set(reach.named)].filter((path) => isInside(root, path)) };
}

function above(file: string, text: string, root: string): string[] {
  const folder = dirname(file);
  if (!isInside(root, folder) || folder === file) return [];
  const path = join(folder, text.replace(/^[./]*\//, ''));
  return [...(statOf(path)?.isDirectory() ? [path] : []), ...above(folder, text, root)];
}
