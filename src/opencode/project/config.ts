import { dirname, join, relative, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { isInside, statOf } from '../../input/paths.js';
import type { Problem } from '../../input/problem.js';
import { readText } from '../../input/text.js';
import { configFilesOf } from './config-files.js';
import { anchorPaths } from './config-paths.js';
import { CONFIG_PATHS, configFolders, type Layout, levelsOf } from './layout.js';
import { missingFileProblems } from './missing-files.js';
import { pluginsMayPrompt } from './plugins.js';
import { entryOf, programsIn } from './programs.js';

const texts = z.array(z.string()).catch([]);

const providerKeys = z
  .object({
    provider: z.record(z.string(), z.unknown()).catch({}),
    enabled_providers: z.unknown(),
    disabled_providers: z.unknown(),
  })
  .partial();

// Lenient, since OpenCode itself reports what is wrong with the file.
const configFile = z
  .object({
    ...providerKeys.shape,
    formatter: z.unknown(),
    lsp: z.unknown(),
    shell: z.string().catch(''),
    model: z.string().catch(''),
    instructions: texts,
    plugin: z
      .array(z.union([z.string(), z.tuple([z.string()], z.unknown()).transform(([name]) => name)]))
      .catch([]),
    skills: z.object({ paths: texts, urls: texts }).catch({ paths: [], urls: [] }),
    mcp: z.record(z.string(), z.object({ command: texts, url: z.string().optional() })).catch({}),
  })
  .partial()
  .catch({});

/** What the harness must know of a project's OpenCode configuration. */
export interface ProjectConfig {
  /** The files and folders that it consists of or names, from the layout's root. */
  paths: string[];
  /** The absolute entry files of its own plugins, custom tools and MCP servers. */
  programs: string[];
  /** The files that it names and that are not there. With an error, it cannot be loaded. */
  missing: { errors: Problem[]; warnings: Problem[] };
  /** Absolute files with its keys. No workspace holds them. */
  secretFiles: string[];
  /** Config files that must read otherwise in a workspace, by their path from its root. */
  rewritten: Record<string, string>;
  /** Variables that it reads with `{env:…}`. */
  variables: string[];
  shell: string | undefined;
  model: string | undefined;
  /** Code other than the agent's tools runs, and may edit the workspace. */
  runsPrograms: boolean;
  pluginsMayPrompt: boolean;
  /** Part of it lies outside the project and can change without a commit. */
  hasOutsideParts: boolean;
  /** What all its files say of providers, as one config. */
  providers: z.infer<typeof providerKeys>;
}

export function readProjectConfig(layout: Layout): ProjectConfig {
  const { root, project } = layout;
  const levels = levelsOf(layout);
  const files = configFilesOf(layout).map((file) => {
    const written = readText(file.path);
    const anchored = anchorPaths(written, file, layout);
    const config = configFile.parse(parse(anchored.text));
    return { ...file, ...anchored, written, folder: dirname(file.place), config };
  });
  const secretFiles = files.flatMap((file) => file.secretFiles);
  const servers = files
    .flatMap(({ config }) => Object.values(config.mcp ?? {}))
    .flatMap(({ command }) => command.slice(command.length > 1 ? 1 : 0).map((word) => resolve(project, word)))
    .filter((path) => statOf(path)?.isFile() && !secretFiles.includes(path));
  const given = configFile.parse(parse(process.env.OPENCODE_CONFIG_CONTENT ?? ''));
  const listed = [...files, { config: given, folder: project }].flatMap(({ config, folder }) =>
    (config.plugin ?? []).map((name) => (isPath(name) ? pluginPath(name, folder) : name)),
  );
  const found = (kind: 'plugin' | 'tool'): string[] =>
    configFolders(layout).flatMap((folder) => programsIn(folder, kind));
  const plugins = [...listed.map((name) => (isPath(name) ? entryOf(name) : name)), ...found('plugin')];
  const named = [
    ...files.flatMap(({ text, folder, config }) => [
      ...placeholders(text, 'file').map((path) => resolve(folder, path)),
      ...(config.skills?.paths ?? []).map((path) => resolve(project, path)),
      ...levels.flatMap((cwd) =>
        globSync(
          (config.instructions ?? []).filter(
            (path) => !isUrl(path) && (cwd === project || !path.startsWith('..')),
          ),
          { cwd, absolute: true, dot: true },
        ),
      ),
    ]),
    ...listed
      .filter(isPath)
      .flatMap((path) => (isInside(path, project) ? [entryOf(path), join(path, 'package.json')] : path)),
    ...servers,
  ].filter((path) => !secretFiles.includes(path));
  const standard = levels.flatMap((level) => CONFIG_PATHS.map((name) => join(level, name)));
  const inside = named.filter((path) => !isInside(path, project) && isInside(root, path));
  const has = (test: (config: z.infer<typeof configFile>) => unknown): boolean =>
    files.some(({ config }) => test(config));
  const namesPrograms = (config: typeof given): unknown =>
    config.formatter || config.lsp || Object.keys(config.mcp ?? {}).length;
  const programs = [...plugins.filter(isPath), ...found('tool'), ...servers];
  return {
    paths: [...new Set([...standard, ...inside].map((path) => relative(root, path)))],
    programs,
    missing: missingFileProblems(files, project),
    secretFiles,
    rewritten: Object.fromEntries(
      files.flatMap(({ path, place, written, text }) =>
        text === written && path === place ? [] : [[relative(root, place), text]],
      ),
    ),
    variables: files.flatMap(({ text }) => placeholders(text, 'env')),
    shell: files.findLast(({ config }) => config.shell)?.config.shell,
    model: files.findLast(({ config }) => config.model)?.config.model,
    runsPrograms:
      has(namesPrograms) ||
      Boolean(namesPrograms(given)) ||
      [...programs, ...plugins, ...layout.plugins].length > 0,
    pluginsMayPrompt: pluginsMayPrompt(plugins),
    hasOutsideParts:
      secretFiles.length > 0 ||
      named.some((path) => !isInside(root, path)) ||
      has((config) => config.instructions?.some(isUrl) || config.skills?.urls.length) ||
      has((config) => config.plugin?.some((name) => !isPath(name) && !/@\d+\.\d+\.\d+/.test(name))) ||
      has((config) => Object.values(config.mcp ?? {}).some(({ command }) => !namesOwnFile(command, layout))),
    providers: providerKeys.parse(files.map(({ config }) => config).reduce(merged, {})),
  };
}

/** As OpenCode joins its config files. */
function merged(earlier: unknown, later: unknown): unknown {
  const isMap = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isMap(earlier) || !isMap(later)) return later ?? earlier;
  return Object.fromEntries(
    Object.keys({ ...earlier, ...later }).map((key) => [key, merged(earlier[key], later[key])]),
  );
}

function placeholders(text: string, kind: 'file' | 'env'): string[] {
  return [...text.matchAll(new RegExp(`\\{${kind}:([^}]+)\\}`, 'g'))].map(([, name = '']) => name);
}

function isPath(name: string): boolean {
  return /^(\.|\/|file:)/.test(name);
}

function pluginPath(name: string, folder: string): string {
  return resolve(folder, name.replace(/^file:\/\//, ''));
}

function isUrl(name: string): boolean {
  return /^https?:/.test(name);
}

function namesOwnFile(command: string[], { root, project }: Layout): boolean {
  return command
    .map((word) => resolve(project, word))
    .some((path) => isInside(root, path) && statOf(path)?.isFile());
}
