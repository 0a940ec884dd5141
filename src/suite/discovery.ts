import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { ownCommand } from '../distribution.js';
import { isInside, pathFrom, statOf } from '../input/paths.js';
import { messageOf, type Problem } from '../input/problem.js';
import { nearMiss } from '../input/suggestion.js';
import { isConfigFileName } from '../settings/config-file.js';

const NO_CASES_INSIDE = /^(fixtures|config|_archive|node_modules)$/i;

export interface Discovery {
  /** Absolute paths, sorted within each suite path. */
  caseFiles: string[];
  /** The `config` folders that were passed. */
  configFolders: string[];
  /** The folders that the paths name, and those in which their globs start. */
  folders: string[];
  /** Those in which any YAML file may be a case. */
  searched: string[];
  errors: Problem[];
}

export function isYamlName(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Finds the case files that files, folders and globs name. */
export function discover(paths: readonly string[], project: string): Discovery {
  const caseFiles = new Set<string>();
  const configFolders = new Set<string>();
  const folders = new Set<string>();
  const searched = new Set<string>();
  const errors: Problem[] = [];
  const fail = (file: string, message: string): void => void errors.push({ file, line: 1, message });

  for (const path of paths.flatMap((written) => splitAtCommas(written, project))) {
    const { base, isGlob } = statOf(resolve(project, path))
      ? { base: path, isGlob: false }
      : picomatch.scan(path);
    const root = resolve(project, base);
    const stats = statOf(root);
    if (!stats) {
      fail(path, `There is no such file or folder in ${project}.${missingHint(path, root)}`);
      continue;
    }
    if (stats.isDirectory()) folders.add(root);
    const suiteFolder = suiteFolderAbove(root, project) ?? (stats.isDirectory() && !isGlob && root);
    if (suiteFolder) searched.add(suiteFolder);
    const before = errors.length;
    const files = !stats.isDirectory()
      ? [root]
      : walk(root, {
          enters: (name, folder) => {
            if (isGlob && path.split('/').includes(name)) return true;
            if (name.toLowerCase() === 'config') configFolders.add(folder);
            return !name.startsWith('.') && !NO_CASES_INSIDE.test(name);
          },
          takes: (name) => isYamlName(name) || (isGlob && /json\}?$/i.test(path) && /\.json$/i.test(name)),
          onError: (folder, error) =>
            fail(pathFrom(project, folder), `It cannot be read: ${messageOf(error)}.`),
        }).filter(isGlob ? globFilter(path.slice(path.indexOf(base) + base.length), root) : () => true);
    if (files.length === 0 && errors.length === before)
      fail(path, 'No cases: there is no YAML case file here.');
    for (const file of files) caseFiles.add(file);
  }

  return {
    caseFiles: [...caseFiles],
    configFolders: [...configFolders],
    folders: [...folders],
    searched: [...searched],
    errors,
  };
}

/** All that may be case files in these folders, archived ones too. */
export function yamlFilesUnder(folders: readonly string[]): string[] {
  const enters = (name: string): boolean =>
    !name.startsWith('.') && !/^(fixtures|config|node_modules)$/i.test(name);
  return [...new Set(folders)].flatMap((folder) => walk(folder, { enters, takes: isYamlName }));
}

/** The outermost `evals` or `eval` folder of the project that holds `path`. */
export function suiteFolderAbove(path: string, project: string): string | undefined {
  const folder = isInside(project, path) && /^(.*?\/)??evals?(?=\/|$)/i.exec(pathFrom(project, path))?.[0];
  return folder ? join(project, folder) : undefined;
}

function splitAtCommas(path: string, project: string): string[] {
  if (!path.includes(',') || path.includes('{') || statOf(resolve(project, path))) return [path];
  return path.split(/\s*,\s*/).filter(Boolean);
}

/** A glob that matches a folder takes the cases inside it. */
function globFilter(rest: string, root: string): (file: string) => boolean {
  const glob = rest.replace(/^\/+|\/+$/g, '');
  const matches = picomatch([glob, `${glob}/**/*`], { dot: true, nocase: true });
  return (file) => matches(pathFrom(root, file));
}

function missingHint(path: string, root: string): string {
  const siblings = statOf(dirname(root))?.isDirectory() ? readdirSync(dirname(root)) : [];
  const likely = nearMiss(basename(root), siblings);
  if (likely) return ` Did you mean "${likely}"?`;
  return path === 'evals'
    ? ` Name the folder of your cases, or run \`${ownCommand()} init\` for a first one.`
    : '';
}

interface Walk {
  enters(name: string, path: string): boolean;
  takes(name: string): boolean;
  onError?(folder: string, error: unknown): void;
}

/** Follows symbolic links, but enters each folder once. */
function walk(root: string, { enters, takes, onError }: Walk): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const folders = [root];
  for (const folder of folders) {
    try {
      const real = realpathSync.native(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const { name } = entry;
        const path = join(folder, name);
        if ((entry.isSymbolicLink() ? statOf(path) : entry)?.isDirectory()) {
          if (enters(name, path)) folders.push(path);
        } else if (takes(name) && !name.startsWith('.') && !isConfigFileName(name)) files.push(path);
      }
    } catch (error) {
      onError?.(folder, error);
    }
  }
  return files.sort();
}
