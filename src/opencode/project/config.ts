import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { isInside, statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';
import { anchorPaths } from './config-paths.js';
import { pluginsMayPrompt } from './plugins.js';

export const CONFIG_FILES = [
  'opencode.json',
  'opencode.jsonc',
  '.opencode/opencode.json',
  '.opencode/opencode.jsonc',
];

/** What OpenCode looks for in a project, by name. */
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

const texts = z.array(z.string()).catch([]);

// Lenient, since OpenCode itself reports what is wrong with the file.
const configFile = z
  .object({
    provider: z.unknown(),
    enabled_providers: z.unknown(),
    disabled_providers: z.unknown(),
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
  /** The files and folders that it consists of or names, from the project. */
  paths: string[];
  /** Absolute files with its keys. No workspace holds them. */
  secretFiles: string[];
  /** Config files that must read otherwise in a workspace, by name. */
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
  /** Config files that hold only the providers, by name. */
  providerFiles: Record<string, string>;
}

export function readProjectConfig(project: string): ProjectConfig {
  const files = CONFIG_FILES.filter((name) => statOf(join(project, name))?.isFile()).map((name) => {
    const folder = dirname(join(project, name));
    const written = readText(join(project, name));
    const { text, secretFiles } = anchorPaths(written, folder, project);
    return { name, written, text, secretFiles, folder, config: configFile.parse(parse(text)) };
  });
  const secretFiles = files.flatMap((file) => file.secretFiles);
  const named = files
    .flatMap(({ text, folder, config }) => [
      ...placeholders(text, 'file').map((path) => resolve(folder, path)),
      ...(config.plugin ?? []).filter(isPath).map((path) => pluginPath(path, folder)),
      ...(config.skills?.paths ?? []).map((path) => resolve(project, path)),
      ...globSync(
        (config.instructions ?? []).filter((path) => !isUrl(path)),
        { cwd: project, absolute: true, dot: true },
      ),
      ...Object.values(config.mcp ?? {})
        .flatMap(({ command }) =>
          command.slice(command.length > 1 ? 1 : 0).map((word) => resolve(project, word)),
        )
        .filter((path) => statOf(path)?.isFile()),
    ])
    .filter((path) => !secretFiles.includes(path));
  const inside = named.filter((path) => path !== project && isInside(project, path));
  const has = (test: (config: z.infer<typeof configFile>) => unknown): boolean =>
    files.some(({ config }) => test(config));
  const given = configFile.parse(parse(process.env.OPENCODE_CONFIG_CONTENT ?? ''));
  const namesPrograms = (config: typeof given): unknown =>
    config.formatter || config.lsp || config.plugin?.length || Object.keys(config.mcp ?? {}).length;
  const plugins = [...files, { config: given, folder: project }].flatMap(({ config, folder }) =>
    (config.plugin ?? []).map((name) => (isPath(name) ? pluginPath(name, folder) : name)),
  );
  return {
    paths: [...new Set([...CONFIG_PATHS, ...inside.map((path) => relative(project, path))])],
    secretFiles,
    rewritten: Object.fromEntries(
      files.flatMap(({ name, written, text }) => (text === written ? [] : [[name, text]])),
    ),
    variables: files.flatMap(({ text }) => placeholders(text, 'env')),
    shell: files.findLast(({ config }) => config.shell)?.config.shell,
    model: files.findLast(({ config }) => config.model)?.config.model,
    runsPrograms:
      has(namesPrograms) ||
      Boolean(namesPrograms(given)) ||
      ['plugin', 'plugins', 'tool', 'tools'].some((name) => existsSync(join(project, '.opencode', name))),
    pluginsMayPrompt: pluginsMayPrompt(project, plugins),
    hasOutsideParts:
      secretFiles.length > 0 ||
      named.some((path) => !isInside(project, path)) ||
      has((config) => config.instructions?.some(isUrl) || config.skills?.urls.length) ||
      has((config) => config.plugin?.some((name) => !isPath(name) && !/@\d+\.\d+\.\d+/.test(name))) ||
      has((config) =>
        Object.values(config.mcp ?? {}).some(({ command }) => !namesProjectFile(command, project)),
      ),
    providerFiles: Object.fromEntries(
      files.map(({ name, config: { provider, enabled_providers, disabled_providers } }) => [
        name,
        JSON.stringify({ provider, enabled_providers, disabled_providers }),
      ]),
    ),
  };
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

function namesProjectFile(command: string[], project: string): boolean {
  return command.some(
    (word) => isInside(project, resolve(project, word)) && statOf(resolve(project, word))?.isFile(),
  );
}
