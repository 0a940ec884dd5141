import { basename, dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isInside, statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';
import { type DefinitionKeys, definitionKeys } from './config-shape.js';
import { frontMatterValues, splitFrontMatter } from './front-matter.js';
import { configFolders, type Layout, levelsOf } from './layout.js';

const IN_CONFIG_FOLDER = /^(?:(.*?)\/)??(agent|command)s?\/(.+)\.md$/;
const SKILL_FILE = /(?:^|\/)skill\.md$/i;
/** Such files are samples, or another tool's. */
const ASIDE =
  /(?:^|\/)(?:node_modules|vendor|_*(?:test|fixture|example|sample|template|eval|archive)s?_*|testdata)(?:\/|$)/i;
const OTHERS_FOLDER =
  /(?:^|\/)(?:\.(?!opencode(?:\/|$)|config\/opencode(?:\/|$))|(?:docs?|skills?|dist|build)(?:\/|$))/;
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|app|server|internal|pkg)(?:\/|$)/;
const MAX_BYTES = 1_000_000;

/** A file that defines an agent, a skill or a command, read without OpenCode. */
export interface Definition {
  kind: 'agent' | 'skill' | 'command';
  name: string;
  /** What its path makes of its name. Version 2 calls an agent or a command so, whatever its `name` says. */
  pathName: string;
  /** Absolute. */
  file: string;
  /** The folder that a setting would have to name. */
  home: string;
  /** It lies where OpenCode looks. */
  isInPlace: boolean;
  /** Undefined with no front matter. */
  keys: DefinitionKeys | undefined;
  frontMatter: string;
  body: string;
}

/** Those where OpenCode looks, and those among the project's `files` that it could load from elsewhere. */
export function findDefinitions(layout: Layout, files: readonly string[]): Definition[] {
  const { project } = layout;
  const scan = (cwd: string, pattern: string): string[] =>
    globSync(pattern, { cwd, absolute: true, ignore: ['**/node_modules'] }).sort();
  const folders = configFolders(layout);
  const skillFolders = [
    ...levelsOf(layout).flatMap((level) =>
      ['.claude/skills', '.agents/skills'].map((name) => join(level, name)),
    ),
    ...folders.flatMap((folder) => ['skill', 'skills'].map((name) => join(folder, name))),
    ...layout.skills,
  ];
  const inPlace = [
    ...folders.flatMap((folder) =>
      scan(folder, '{agent,command}{,s}/**/*.md').flatMap((file) =>
        agentOrCommand(folder, relative(folder, file), true),
      ),
    ),
    ...skillFolders.flatMap((folder) =>
      scan(folder, '**/{SKILL,skill,Skill}.md')
        .filter((file) => !ASIDE.test(dirname(dirname(relative(folder, file)))))
        .flatMap((file) => skill(file, folder, true)),
    ),
    ...skillFolders
      .filter((folder) => /^skills?$/.test(basename(folder)))
      .flatMap((folder) =>
        scan(folder, '!(SKILL|skill|Skill).md').flatMap((file) => skill(file, folder, true)),
      )
      .filter(({ keys }) => keys?.name),
  ];
  const seen = new Set(inPlace.map(({ file }) => file));
  const others = files.filter((path) => /\.md$/.test(path) && !seen.has(join(project, path))).sort();
  const skills = others
    .filter(
      (path) => SKILL_FILE.test(path) && !ASIDE.test(dirname(dirname(path))) && !/^templates?\//.test(path),
    )
    .flatMap((path) => skill(join(project, path), resolve(project, skillsFolderOf(path)), false))
    .filter(({ keys }) => keys?.name);
  const ofSkills = [...inPlace, ...skills].flatMap(({ kind, file }) =>
    kind === 'skill' ? dirname(file) : [],
  );
  const strays = others.flatMap((path) => {
    const [, home = '', kind, name = ''] = IN_CONFIG_FOLDER.exec(path) ?? [];
    if (!kind || /(?:^|\/)\./.test(name) || ASIDE.test(home) || OTHERS_FOLDER.test(home)) return [];
    const file = join(project, path);
    return ofSkills.some((folder) => folder !== project && isInside(folder, file))
      ? []
      : agentOrCommand(project, path, false);
  });
  const homes = new Set(strays.filter((each) => isForOpenCode(each, project)).map(({ home }) => home));
  for (const { home } of strays.filter(isForeign)) homes.delete(home);
  return [...inPlace, ...skills, ...strays.filter(({ home }) => homes.has(home))];
}

/** The folder called `skills` above it, else its own folder's parent. OpenCode enters no hidden folder on the way. */
function skillsFolderOf(path: string): string {
  const names = dirname(dirname(path)).split('/');
  const last = Math.max(
    names.findIndex((name) => /^skills?$/i.test(name)),
    names.findLastIndex((name) => /^\.\w/.test(name)),
  );
  const folder = last < 0 ? names.join('/') : names.slice(0, last + 1).join('/');
  // The project itself would bring in every sample and package that it holds.
  return folder === '.' ? dirname(path) : folder;
}

function read(file: string): Pick<Definition, 'file' | 'keys' | 'frontMatter' | 'body'> | undefined {
  const stats = statOf(file);
  if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
  const whole = readText(file);
  const { block, frontMatter } = splitFrontMatter(whole);
  const keys = block ? definitionKeys.parse(frontMatterValues(frontMatter)) : undefined;
  return { file, keys, frontMatter, body: whole.slice(block.length) };
}

function skill(file: string, home: string, isInPlace: boolean): Definition[] {
  const found = read(file);
  const pathName = SKILL_FILE.test(file) ? basename(dirname(file)) : basename(file, '.md');
  return found
    ? [{ ...found, kind: 'skill', name: found.keys?.name ?? pathName, pathName, home, isInPlace }]
    : [];
}

function agentOrCommand(folder: string, path: string, isInPlace: boolean): Definition[] {
  const [, home = '', kind, name = ''] = IN_CONFIG_FOLDER.exec(path) ?? [];
  const found = read(join(folder, path));
  if (!found || (!found.keys && /(?:^|\/)readme$/i.test(name))) return [];
  const named = { kind: kind === 'agent' ? 'agent' : 'command', name: found.keys?.name ?? name } as const;
  return [{ ...found, ...named, pathName: name, home: resolve(folder, home), isInPlace }];
}

/** Pages of a site, an application's prompts and other tools' agents have front matter too. */
function isForOpenCode({ frontMatter, body, home }: Definition, project: string): boolean {
  const has = (...names: string[]): boolean => names.some((name) => statOf(join(home, name)));
  if (/^(?:title|layout|sidebar\w*|slug):/m.test(frontMatter)) return false;
  if (
    has('opencode.json', 'opencode.jsonc') ||
    /^(?:mode: *["']?(?:primary|subagent|all)|permissions?:|subtask:|subagent: *(?:true|false))/m.test(
      frontMatter,
    )
  )
    return true;
  if (
    has('.claude-plugin', 'SKILL.md') ||
    statOf(join(project, '.claude-plugin')) ||
    SOURCE_FOLDER.test(relative(project, home))
  )
    return false;
  return /^(?:description|agent):/m.test(frontMatter) || body.includes('$ARGUMENTS');
}

/** Claude Code's spelling, for which OpenCode refuses the whole folder. */
function isForeign({ kind, keys: { model, color } = {}, frontMatter }: Definition): boolean {
  const listsTools = /^tools:[ \t]*(?:["'[\w]|\r?\n\s*- )/m.test(frontMatter);
  const isOwnColor = /^(?:#|primary|secondary|accent|success|warning|error|info)/.test(color ?? '#');
  return kind === 'agent' && (listsTools || !isOwnColor || (model !== undefined && !model.includes('/')));
}

/** The project that a folder belongs to, when it lies in a `.opencode/` further down. */
export function innerProjectOf(folder: string): string | undefined {
  return /^(.+?)\/\.opencode(?:\/|$)/.exec(folder)?.[1];
}
