import { dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isInside, statOf } from '../../input/paths.js';
import type { Problem } from '../../input/problem.js';
import { readText } from '../../input/text.js';
import { configFilesOf } from './config-files.js';
import { anchorPaths } from './config-paths.js';
import { type ConfigShape, type ProviderEntry, readConfigShape } from './config-shape.js';
import { CONFIG_PATHS, configFolders, type Layout, levelsOf } from './layout.js';
import { missingFileProblems } from './missing-files.js';
import { pluginsIn } from './plugin-versions.js';
import { listedPlugins, pluginsMayPrompt } from './plugins.js';
import { programsIn } from './programs.js';
import { type ProviderKeys, providerEntriesOf, providerKeysOf } from './providers.js';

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
  /** What all its files say of providers, as one config, in the spelling that they have. */
  providers: ProviderKeys;
  /** The same providers by id, in one spelling. */
  providerEntries: Record<string, ProviderEntry>;
}

export function readProjectConfig(layout: Layout): ProjectConfig {
  const { root, project } = layout;
  const levels = levelsOf(layout);
  const files = configFilesOf(layout).map((file) => {
    const written = readText(file.path);
    const anchored = anchorPaths(written, file, layout);
    const config = readConfigShape(anchored.text);
    return { ...file, ...anchored, written, folder: dirname(file.place), config };
  });
  const secretFiles = files.flatMap((file) => file.secretFiles);
  const servers = files
    .flatMap(({ config }) => Object.values(config.mcp))
    .flatMap(({ command }) => command.slice(command.length > 1 ? 1 : 0).map((word) => resolve(project, word)))
    .filter((path) => statOf(path)?.isFile() && !secretFiles.includes(path));
  const given = readConfigShape(process.env.OPENCODE_CONFIG_CONTENT ?? '');
  const listed = [...files, { config: given, folder: project }].flatMap(({ config, folder }) =>
    listedPlugins(config, folder),
  );
  const found = configFolders(layout).flatMap(pluginsIn);
  const tools = configFolders(layout).flatMap((folder) => programsIn(folder, 'tool'));
  const plugins = [...listed.map(({ name, entry }) => entry ?? name), ...found];
  const references = files.flatMap(({ config, folder }) =>
    config.references.map(({ path }) => path && resolve(folder, path)),
  );
  const named = [
    ...files.flatMap(({ text, folder, config }) => [
      ...placeholders(text, 'file').map((path) => resolve(folder, path)),
      ...config.skills.flatMap((path) => (isUrl(path) ? [] : resolve(project, path))),
      ...levels.flatMap((cwd) =>
        globSync(
          config.instructions.filter((path) => !isUrl(path) && (cwd === project || !path.startsWith('..'))),
          { cwd, absolute: true, dot: true },
        ),
      ),
    ]),
    ...listed.flatMap(({ path, entry }) =>
      !path || !entry ? [] : isInside(path, project) ? [entry, join(path, 'package.json')] : path,
    ),
    ...servers,
  ].filter((path) => !secretFiles.includes(path));
  const standard = levels.flatMap((level) => CONFIG_PATHS.map((name) => join(level, name)));
  const inside = named.filter((path) => !isInside(path, project) && isInside(root, path));
  const has = (test: (config: ConfigShape) => unknown): boolean => files.some(({ config }) => test(config));
  const namesPrograms = (config: typeof given): unknown =>
    config.formatter || config.lsp || Object.keys(config.mcp).length;
  const programs = [...listed.flatMap(({ entry }) => entry ?? []), ...found, ...tools, ...servers];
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
      references.some((path) => !path || !isInside(root, path)) ||
      has((config) => [...config.instructions, ...config.skills].some(isUrl)) ||
      has((config) =>
        listedPlugins(config, project).some(({ name, path }) => !path && !/@\d+\.\d+\.\d+/.test(name)),
      ) ||
      has((config) => Object.values(config.mcp).some(({ command }) => !namesOwnFile(command, layout))),
    providerEntries: providerEntriesOf(files.map(({ config }) => config)),
    providers: providerKeysOf(files.map(({ text }) => text)),
  };
}

function placeholders(text: string, kind: 'file' | 'env'): string[] {
  return [...text.matchAll(new RegExp(`\\{${kind}:([^}]+)\\}`, 'g'))].map(([, name = '']) => name);
}

function isUrl(name: string): boolean {
  return /^https?:/.test(name);
}

function namesOwnFile(command: string[], { root, project }: Layout): boolean {
  return command
    .map((word) => resolve(project, word))
    .some((path) => isInside(root, path) && statOf(path)?.isFile());
}
