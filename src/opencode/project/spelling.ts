import { dirname } from 'node:path';
import { findNodeAtLocation, parse, parseTree } from 'jsonc-parser';
import { globSync } from 'tinyglobby';
import { pathFrom, statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';
import { plainValue } from '../../input/written.js';
import { configFilesOf } from './config-files.js';
import { readConfigShape } from './config-shape.js';
import { frontMatterEntries, splitFrontMatter } from './front-matter.js';
import { configFolders, type Layout } from './layout.js';
import { pluginsIn, secondPluginAt } from './plugin-versions.js';
import { listedPlugins } from './plugins.js';
import {
  type KeyPath,
  type TellingKeys,
  tellingAgentKeys,
  tellingCommandKeys,
  tellingConfigKeys,
} from './spelling-keys.js';

interface Place {
  /** From the project. */
  file: string;
  line: number;
  /** What stands there, as a sentence's subject. */
  subject: string;
}

export interface Spelling {
  /** What only version 2 reads. */
  signs: Place[];
  ignored: (Place & Omit<TellingKeys['ignored'][number], 'path'>)[];
}

/** Spares most files the YAML parser. */
const MAY_TELL =
  /permissions|disabled|request|system|(?:shell|subagent)["']?\s*:|providerID|model["']?\s*:.*#/;

/** Reads the files that OpenCode would load. `given` is the text of `OPENCODE_CONFIG_CONTENT`. */
export function readSpelling(layout: Layout, given = ''): Spelling {
  const { project } = layout;
  const named = (path: string): string => pathFrom(project, path);
  const configs = [
    ...configFilesOf(layout).map(({ path }) => ({
      file: named(path),
      folder: dirname(path),
      text: readText(path),
    })),
    ...(given ? [{ file: 'OPENCODE_CONFIG_CONTENT', folder: project, text: given }] : []),
  ];
  const folders = configFolders(layout).filter((folder) => statOf(folder));
  const definitions = (patterns: string[], telling: typeof tellingAgentKeys): Spelling[] =>
    folders
      .flatMap((cwd) => globSync(patterns, { cwd, absolute: true, dot: true }).sort())
      .flatMap((path) => inFrontMatter(named(path), textOf(path), telling));
  const files = [
    ...configs.map(({ file, text }) => inConfig(file, text)),
    ...definitions(['agent{,s}/**/*.md', 'mode{,s}/*.md'], tellingAgentKeys),
    ...definitions(['command{,s}/**/*.md'], tellingCommandKeys),
  ];
  const entries = [
    ...configs.flatMap(({ text, folder }) =>
      // Those under `plugins` are a sign as it is.
      listedPlugins(readConfigShape(text), folder).flatMap(
        ({ key, entry }) => (key === 'plugin' && entry) || [],
      ),
    ),
    ...folders.flatMap(pluginsIn),
    ...layout.plugins,
  ];
  const plugins = [...new Set(entries)].flatMap((entry) => {
    const plugin = secondPluginAt(entry);
    if (!plugin || plugin.servesBoth) return [];
    return {
      file: named(plugin.file),
      line: plugin.line,
      subject: 'A plugin with "setup" or "effect" and no "server"',
    };
  });
  return {
    signs: [...files.flatMap(({ signs }) => signs), ...plugins],
    ignored: files.flatMap(({ ignored }) => ignored),
  };
}

/** OpenCode passes over a file that it cannot read. */
export function textOf(path: string): string {
  try {
    return readText(path);
  } catch {
    return '';
  }
}

function inConfig(file: string, text: string): Spelling {
  return placed(tellingConfigKeys(parse(text)), file, (path) => {
    const root = parseTree(text);
    const property = root && findNodeAtLocation(root, path)?.parent;
    return text.slice(0, property?.offset ?? 0).split('\n').length;
  });
}

function inFrontMatter(file: string, text: string, telling: typeof tellingAgentKeys): Spelling[] {
  const { frontMatter } = splitFrontMatter(text);
  if (!MAY_TELL.test(frontMatter)) return [];
  const entries = frontMatterEntries(frontMatter);
  const values = Object.fromEntries(entries.map(({ key, value }) => [key, plainValue(value)]));
  return [placed(telling(values), file, ([name]) => entries.find(({ key }) => key === name)?.line ?? 1)];
}

function placed({ signs, ignored }: TellingKeys, file: string, lineOf: (path: KeyPath) => number): Spelling {
  const place = (path: KeyPath): Place => ({ file, line: lineOf(path), subject: `"${path.join('.')}"` });
  // Both versions have these keys, so it is the value that tells.
  const values: Record<string, string> = { model: ' with a variant or as a map', skills: ' as a list' };
  return {
    signs: signs
      .map((path) => ({ ...place(path), subject: place(path).subject + (values[path.join('.')] ?? '') }))
      .sort((a, b) => a.line - b.line),
    ignored: ignored.map(({ path, ...rest }) => ({ ...place(path), ...rest })),
  };
}
