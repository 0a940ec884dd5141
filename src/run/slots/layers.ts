import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInside } from '../../input/paths.js';
import type { ProjectConfig } from '../../opencode/project/config.js';
import { GLOBAL_CONFIG_FILES } from '../../opencode/project/config-files.js';
import { type Layout, levelsOf } from '../../opencode/project/layout.js';
import { providedPackages } from '../../opencode/project/plugin-versions.js';
import { type Reach, reachOf } from '../../opencode/project/programs.js';
import { type Listing, listedUnder, listPaths, listProject } from '../../workspace/listing.js';
import type { Layer } from '../../workspace/template.js';

/** Where the packages of the `plugins` setting are copied to, so that they mix with no case's files. */
const PLUGIN_COPIES = '.opencode/plugin-packages';

const BUILD_FOLDER = /^(?:.*?\/)??(?:dist|build|lib|out)(?=\/)/;
const LOADED_FOLDER = /\/(?:agent|command|mode|skill|plugin|tool)s?$/;
const PACKAGE_FILE = /^(?:package(?:-lock)?\.json|node_modules)$/;

/** What every template gets beside the project's files or a case's fixtures. */
export interface AgentLayers {
  /** What the project's programs import or name. A fixture's file of the same name replaces it. */
  support: Layer;
  /** Each replaces what came before. */
  over: Layer[];
  /** Copies of what a workspace has elsewhere too, which the agent's searches should pass over. */
  doubles: string[];
  /** The absolute files and folders that the configuration, its programs and the settings ask for. */
  named: string[];
}

export interface LayersRequest {
  layout: Layout;
  config: ProjectConfig;
  /** For the files that are written here. */
  folder: string;
  /** What git tracks or would track, from the layout's root. */
  listing: Listing;
}

/** A folder of skills stays where it is, unless a workspace does not hold it or is all of it. */
export function staysInPlace({ root, project }: Layout, skills: string): boolean {
  return isInside(root, skills) && !isInside(skills, project);
}

/** Puts each part where OpenCode finds it in a project, so that no two workspaces share one. */
export async function agentLayers(request: LayersRequest): Promise<AgentLayers> {
  const { layout, config, folder } = request;
  const { root, project, configDir } = layout;
  const inProject = (path: string): string => relative(root, join(project, path));
  const own = config.programs.filter(
    (path) => !configDir || !isInside(configDir, path) || isInside(join(project, '.opencode'), path),
  );
  const plugins = layout.plugins.filter((path) => !config.programs.includes(path));
  const skills = layout.skills.map(async (path): Promise<Layer> => {
    const at = staysInPlace(layout, path)
      ? relative(root, path)
      : inProject(`.opencode/skills/${basename(path)}`);
    const { files, dependencies } = await listProject(path);
    return {
      root: path,
      at,
      files,
      dependencies: isInside(path, project) ? [] : dependencies,
      embedsLinks: true,
    };
  });
  const named = [...config.paths, ...layout.include.map((path) => relative(root, path))];
  const global = configDir ? [globalLayer(configDir, await listProject(configDir), request)] : [];
  const copied = new Set(
    global.flatMap(({ files }) => files.map((path) => `.opencode/${path.split('/')[0]}`)),
  );
  const reach = reachOf(own, root);
  const reached = [reach, reachOf(plugins, root)].flatMap((each) => [...each.sources.keys(), ...each.named]);
  const support = needsOf(reach, request);
  const installs = support.dependencies.map((path) => join(root, path));
  const packages = plugins.map((entry) => packageOf(entry, layout));
  return {
    named: [...named.map((path) => join(root, path)), ...own, ...reached, ...installs, ...packages],
    doubles: [PLUGIN_COPIES, ...[...copied].filter((path) => !LOADED_FOLDER.test(path))].map(inProject),
    support: { root, ...support, embedsLinks: true },
    over: [
      ...global,
      ...(await Promise.all(skills)),
      // Taken even where git ignores it, since OpenCode loads it for a person all the same.
      { root, ...listPaths(root, named), embedsLinks: true },
      ...(plugins.length > 0 ? [pluginLayer(plugins, request)] : []),
      writtenLayer(folder, config.rewritten, pluginLinks(plugins, layout, folder)),
    ],
  };
}

/** Of what git ignores, only a build's output comes along. Any other such file may hold a secret. */
function needsOf({ sources, named, packages }: Reach, { layout, config, listing }: LayersRequest): Listing {
  const { root } = layout;
  const provided = providedPackages([...config.programs, ...layout.plugins]);
  const code = [...sources.keys()].map((path) => relative(root, path));
  const listed = listedUnder(listing, [...code, ...named.map((path) => relative(root, path))]);
  const builds = code.flatMap((path) => (listed.files.includes(path) ? [] : (BUILD_FOLDER.exec(path) ?? [])));
  const installs = [...packages].flatMap(([file, names]) =>
    names
      .filter((name) => !(file.includes('/.opencode/', root.length) && provided.includes(name)))
      .flatMap(
        (name) => installsAbove(dirname(file), root).findLast((path) => existsSync(join(path, name))) ?? [],
      )
      .map((path) => relative(root, path))
      .filter((path) => !path.includes('.opencode/')),
  );
  return {
    files: [...new Set([...listed.files, ...listPaths(root, [...new Set(builds)]).files])],
    dependencies: [...new Set([...listed.dependencies, ...installs])],
  };
}

function installsAbove(folder: string, root: string): string[] {
  return levelsOf({ root, project: folder })
    .map((level) => join(level, 'node_modules'))
    .filter(existsSync);
}

/** A global configuration is laid out as `.opencode/` is. Its config files get places of their own. */
function globalLayer(configDir: string, listing: Listing, { layout, config }: LayersRequest): Layer {
  const copy = join(layout.project, '.opencode');
  const hasCode = config.programs.some((path) => isInside(configDir, path) || isInside(copy, path));
  const isWanted = (path: string): boolean =>
    ![...GLOBAL_CONFIG_FILES, '.gitignore'].includes(path) &&
    !/^\.(?:opencode|github)\//.test(path) &&
    (hasCode || !PACKAGE_FILE.test(path));
  const { files, dependencies } = listing;
  return {
    root: configDir,
    at: relative(layout.root, copy),
    files: files.filter(isWanted),
    dependencies: dependencies.filter(isWanted),
    embedsLinks: true,
  };
}

function packageOf(entry: string, { root, project }: Layout): string {
  const levels = levelsOf({ root, project: dirname(entry) });
  return (
    levels.findLast((level) => existsSync(join(level, 'package.json'))) ??
    (isInside(project, entry) ? project : dirname(entry))
  );
}

/** The whole of each plugin's package, since it may read any file of it, as it could once it is installed. */
function pluginLayer(entries: string[], request: LayersRequest): Layer {
  const { layout, listing } = request;
  const { root, project, include } = layout;
  const fromRoot = (paths: string[]): string[] => paths.map((path) => relative(root, path) || '.');
  const parts = [
    listedUnder(listing, fromRoot(entries.map((entry) => packageOf(entry, layout)))),
    needsOf(reachOf(entries, root), request),
    listPaths(root, fromRoot([...entries, ...include])),
  ];
  const files = [...new Set(parts.flatMap((part) => part.files))];
  return { root, at: relative(root, join(project, PLUGIN_COPIES)), files, dependencies: [] };
}

/** Each link by its path from the root. Installed packages are large, so the copy uses those of the checkout. */
function pluginLinks(entries: string[], layout: Layout, folder: string): Record<string, string> {
  const { root, project } = layout;
  const copyOf = (path: string): string => relative(root, join(project, PLUGIN_COPIES, relative(root, path)));
  const links = entries.flatMap((entry, position) => [
    [
      relative(root, join(project, `.opencode/plugins/setting-${position + 1}.ts`)),
      join(folder, copyOf(entry)),
    ],
    ...installsAbove(dirname(entry), root).map((path) => [copyOf(path), path]),
  ]);
  return Object.fromEntries(links);
}

function writtenLayer(root: string, texts: Record<string, string>, links: Record<string, string>): Layer {
  const files = Object.keys({ ...texts, ...links });
  for (const name of files) mkdirSync(dirname(join(root, name)), { recursive: true });
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(root, name), text);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
  return { root, files, dependencies: [] };
}
