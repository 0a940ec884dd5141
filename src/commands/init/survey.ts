import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { groupBy } from '../../input/groups.js';
import { isInside } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import { readText } from '../../input/text.js';
import { readProjectConfig } from '../../opencode/project/config.js';
import { type Definition, findDefinitions, innerProjectOf } from '../../opencode/project/definitions.js';
import type { Layout } from '../../opencode/project/layout.js';
import {
  findPluginPackage,
  foreignPrograms,
  isPluginCode,
  type PluginPackage,
} from '../../opencode/project/plugin-package.js';
import { pluginsIn } from '../../opencode/project/plugin-versions.js';
import { programsIn, type Reach, reachOf } from '../../opencode/project/programs.js';
import { asLoaded } from '../../opencode/version-choice.js';
import { findLayout } from '../../run/layout.js';
import { loadSettings } from '../../settings/load.js';
import type { LayoutKeys } from '../../suite/drafts/starter-files.js';
import { listProject } from '../../workspace/listing.js';

const CONFIG_FOLDER = /^((?:.*\/)?opencode)\/opencode\.jsonc?$/;

/** What a project holds of its owner's work, and what it takes to load that. */
export interface Survey {
  /** With the settings below. */
  layout: Layout;
  /** Those that the config file does not have yet. */
  settings: LayoutKeys;
  /** All that will be loaded. */
  definitions: Definition[];
  plugin: (PluginPackage & { isBuilt: boolean }) | undefined;
  /** Folders in it that are projects of their own. */
  innerProjects: string[];
}

export async function surveyProject(directory: string): Promise<Survey> {
  const { given, version } = configured(directory);
  const { project } = given;
  const { files } = await listProject(project);
  const named = (path: string): string => relative(project, path) || '.';
  const plugin = findPluginPackage(project);
  const programs = [...readProjectConfig(given).programs, ...given.plugins];
  const { sources, unresolved } = reachOf(programs, given.root);
  const loaded =
    plugin &&
    [plugin.main, plugin.entry].find((file) =>
      [...programs, ...sources.keys(), ...unresolved].includes(file),
    );
  const plugins = plugin && !loaded ? [plugin.entry] : [];
  const code = reachOf([...programs, ...plugins], given.root);
  const strays = (layout: Layout): Definition[] => {
    const found = findDefinitions(layout, files);
    const there = new Set(
      found.filter(({ isInPlace }) => isInPlace).map(({ kind, name }) => `${kind} ${name}`),
    );
    return found.filter(({ kind, name }) => !there.has(`${kind} ${name}`));
  };

  const outside = strays(given);
  const inner = outside.flatMap(({ home }) => innerProjectOf(named(home)) ?? []);
  const isOwn = (each: Definition): boolean => !innerProjectOf(named(each.home)) && !isRegistered(each, code);
  const configDir = given.configDir ?? configDirOf(project, outside.filter(isOwn), files);
  const skills = skillFoldersOf(strays({ ...given, configDir }).filter(isOwn), project);
  const layout = {
    ...given,
    configDir,
    skills: [...given.skills, ...skills],
    plugins: [...given.plugins, ...plugins],
  };
  return {
    layout,
    settings: {
      ...(configDir && !given.configDir && { 'config-dir': named(configDir) }),
      ...(skills.length > 0 && { skills: layout.skills.map(named) }),
      ...(plugins.length > 0 && { plugins: layout.plugins.map(named) }),
    },
    definitions: asLoaded(findDefinitions(layout, files), layout, version).filter(
      (each) => each.isInPlace || (each.kind === 'skill' && isRegistered(each, code)),
    ),
    plugin: plugin && {
      ...plugin,
      entry: loaded ?? plugin.entry,
      isBuilt: !files.includes(named(loaded ?? plugin.entry)),
    },
    innerProjects: [...new Set([...inner, ...pluginFolders(project, files)])],
  };
}

/** A config file with mistakes is for `run` to report. */
function configured(workingDirectory: string): { given: Layout; version?: string | undefined } {
  try {
    const { settings } = loadSettings({ given: { workingDirectory }, source: 'option' });
    return { given: findLayout(settings), version: settings.opencodeVersion };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { given: findLayout({ workingDirectory, skills: [], plugins: [], include: [] }) };
  }
}

/** A plugin loads it. With a setting that did so too, a case could not show that the plugin has stopped to. */
function isRegistered({ kind, file }: Definition, { sources, named }: Reach): boolean {
  const says = (pattern: RegExp): boolean => [...sources.values()].some((source) => pattern.test(source));
  return kind === 'skill'
    ? named.some((folder) => isInside(folder, file)) && says(/\bpaths\b|\.skill\.transform\(/)
    : says(new RegExp(`\\.${kind}\\b`)) &&
        says(new RegExp(`['"\`/]${kind}s?['"\`/]`)) &&
        says(/\bconfig\b|\.transform\(/);
}

/** The folder with the most agents and commands, else one that has OpenCode's name or its plugins. */
function configDirOf(project: string, strays: Definition[], files: string[]): string | undefined {
  const homes = groupBy(
    strays.filter(({ kind, home }) => kind !== 'skill' && foreignPrograms(home).length === 0),
    ({ home }) => home,
  );
  const [fullest] = [...homes].sort(([, a], [, b]) => b.length - a.length).map(([home]) => home);
  const [byName] = files
    .flatMap((path) => CONFIG_FOLDER.exec(path)?.[1] ?? [])
    .filter((path) => path.split('/').length <= 3 && !/test|example/.test(dirname(path)));
  const programs = [...pluginsIn(project), ...programsIn(project, 'tool')];
  const hasPrograms =
    !existsSync(join(project, '.opencode')) &&
    programs.some(isPluginCode) &&
    foreignPrograms(project).length === 0;
  return fullest ?? (byName && join(project, byName)) ?? (hasPrograms ? project : undefined);
}

/** Copies for other tools lie in hidden folders, and add no skill. */
function skillFoldersOf(strays: Definition[], project: string): string[] {
  const homes = groupBy(
    strays.filter(({ kind }) => kind === 'skill'),
    ({ home }) => home,
  );
  const rank = (home: string): number =>
    Number(relative(project, home).startsWith('.')) * 100 + home.split('/').length;
  const names = new Set<string>();
  return [...homes]
    .sort(([a], [b]) => rank(a) - rank(b))
    .filter(([, skills]) => names.size < skills.reduce((all, { name }) => all.add(name), names).size)
    .map(([home]) => home);
}

function pluginFolders(project: string, files: string[]): string[] {
  return files
    .filter(
      (path) => path.endsWith('/package.json') && !/(?:^|\/)(?:\.|(?:test|example|fixture)s?\/)/.test(path),
    )
    .filter((path) => existsSync(join(project, path)))
    .map(dirname)
    .filter(
      (folder) =>
        /opencode/i.test(readText(join(project, folder, 'package.json'))) &&
        findPluginPackage(join(project, folder)),
    );
}
