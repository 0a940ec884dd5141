import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { isInside, statOf } from '../../../input/paths.js';
import type { Layout } from '../../project/layout.js';
import { secondEntryOf, secondPluginAt } from '../../project/plugin-versions.js';
import { entryOf, programsIn, reachOf, readManifest } from '../../project/programs.js';
import { textOf } from '../../project/spelling.js';
import { CODE_CURE } from '../../server/load-problems.js';
import type { ServerLog } from '../../server/log.js';
import type { Client } from '../client.js';
import { OWN_PLUGIN_ID } from '../home.js';
import type { ConfigText } from './config-text.js';
import { type Finding, note, type Place, stop, withoutValues } from './findings.js';
import { CONTENT } from './log.js';
import { documentsOf, foldersOf, type Source } from './sources.js';

const OR_FIRST = 'or run with `opencode-version: 1`.';
const FIRST_PLUGIN = /must export a default definition|Cannot find \w+ '@opencode-ai\//;

const plugin = z
  .object({
    id: z.string().default(''),
    source: z.object({ path: z.string().optional(), target: z.string().optional() }),
    state: z.object({ status: z.string(), error: z.string().default(''), ref: z.string().optional() }),
  })
  .transform(({ id, source, state }) => ({ id, target: source.path ?? source.target, ...state }));

/** `target` is a package or an absolute path. One of OpenCode's own has none. */
export type Plugin = z.infer<typeof plugin>;

export function listPlugins(client: Client, directory: string): Promise<Plugin[]> {
  return client.list('GET /plugin', directory, plugin);
}

/** Those that run: packages, and absolute entry files. */
export function projectPlugins(plugins: Plugin[]): string[] {
  return plugins.flatMap(({ id, target, status }) =>
    target && status === 'active' && !OWN_PLUGIN_ID.test(id) ? entryFileOf(target) : [],
  );
}

const entryFileOf = (target: string): string => (isAbsolute(target) ? secondEntryOf(target) : target);

export function isConfined(plugins: Plugin[]): boolean {
  const last = plugins.filter(({ id }) => OWN_PLUGIN_ID.exec(id)?.[1] === 'last');
  return last.length > 0 && last.every(({ status }) => status === 'active');
}

interface Project {
  layout: Layout;
  sources: Source[];
  configs: ConfigText[];
}

export async function pluginFindings(
  plugins: Plugin[],
  project: Project,
  log: ServerLog,
): Promise<Finding[]> {
  const listed = listedIn(project);
  const failed = plugins
    .filter(({ id, status }) => status !== 'active' && !OWN_PLUGIN_ID.test(id))
    .map(async ({ id, target, error, ref }) => {
      const entry = listed.find((each) => each.target === target);
      const said = (ref && (await log.causeOf(ref))) || error;
      const [line = ''] = said.replace(/^Cause\(\[\w+\(|\)\]\)$/g, '').split('\n');
      const cause = withoutValues(line, entry?.options);
      const isFile = target && isAbsolute(target) && statOf(target);
      const at = isFile || !entry ? { file: target ? entryFileOf(target) : id, line: 1 } : entry;
      if (!target)
        return (id.startsWith('opencode.config.') ? stop : note)(
          at,
          `This part of OpenCode failed: ${cause}`,
        );
      return FIRST_PLUGIN.test(said)
        ? stop(
            at,
            `This is a plugin for OpenCode 1, or no plugin, and OpenCode 2 does not load it. Give it a default export with "id" and "setup", ${OR_FIRST}`,
          )
        : stop(at, `Failed to load plugin: ${cause}\n${CODE_CURE}`);
    });
  const isTried = (path: string): boolean => plugins.some(({ target }) => target === path);
  const inFolders = foldersOf(project.sources).flatMap((cwd) =>
    statOf(cwd) ? globSync('plugin{,s}/*', { cwd, absolute: true, onlyDirectories: true }) : [],
  );
  return [
    ...(await Promise.all(failed)),
    ...listed.flatMap((each) => (isAbsolute(each.target) && !isTried(each.target) ? skipped(each) : [])),
    ...inFolders
      .map((path) => resolve(path))
      .filter((path) => !isTried(path) && !hasEntry(path) && !listed.some(({ target }) => target === path))
      // Any other folder there holds what plugins import.
      .filter(
        (path) =>
          readManifest(path) || globSync('*.{js,ts}', { cwd: path, absolute: true }).some(secondPluginAt),
      )
      .map((file) => note({ file, line: 1 }, `OpenCode 2 skips this folder. ${ENTRY_CURE}`)),
    ...customTools(projectPlugins(plugins), project),
  ];
}

const ENTRY_CURE =
  'A plugin\'s folder needs an index.js, a server.js or "exports" in its package.json, not "main".';

type Listed = Place & { target: string; options: unknown };

function listedIn({ layout, sources, configs }: Project): Listed[] {
  return documentsOf(sources).flatMap(({ path, info }) => {
    const config = configs.find(({ file }) => file === path);
    if (!config) return [];
    return info.plugins.map(({ package: name, options }) => {
      const folder = path === CONTENT ? layout.project : dirname(path);
      const isPath = /^(?:\.{0,2}\/|file:\/\/)/.test(name);
      const target = isPath ? resolve(folder, name.replace(/^file:\/\//, '')) : name;
      return { ...config.placeAt(Math.max(0, config.text.indexOf(JSON.stringify(name)))), target, options };
    });
  });
}

/** With one, a folder that OpenCode does not list was switched off. */
function hasEntry(folder: string): boolean {
  return statOf(secondEntryOf(folder))?.isFile() === true;
}

function skipped(listed: Listed): Finding[] {
  const { target } = listed;
  if (statOf(target)?.isFile())
    // There OpenCode finds it by itself, so it was switched off.
    return /\/\.opencode\/plugins?\/[^/]+\.[jt]s$/.test(target)
      ? []
      : [
          stop(
            listed,
            `OpenCode 2 skips a plugin that is named as a file. Name its folder, move it to .opencode/plugins/, ${OR_FIRST}`,
          ),
        ];
  if (!statOf(target) || hasEntry(target)) return [];
  const isForTerminal = globSync('{tui,gui*}.*', { cwd: target }).length > 0 && !statOf(entryOf(target));
  return isForTerminal ? [] : [stop(listed, `OpenCode 2 skips this plugin. ${ENTRY_CURE}`)];
}

function customTools(running: string[], { layout, sources }: Project): Finding[] {
  const tools = foldersOf(sources)
    .filter((folder) => isInside(layout.root, folder))
    .flatMap((folder) => programsIn(folder, 'tool'))
    .filter((file) => /\bexports?\b/.test(textOf(file)));
  if (tools.length === 0) return [];
  // A plugin may bring the same tools to version 2.
  const entries = running
    .filter(isAbsolute)
    .filter(statOf)
    .map((path) => realpathSync(path));
  const imported = reachOf(entries, layout.root).sources;
  return tools
    .filter((file) => !imported.has(file))
    .map((file) =>
      stop({ file, line: 1 }, `OpenCode 2 loads no custom tools. Add this one from a plugin, ${OR_FIRST}`),
    );
}
