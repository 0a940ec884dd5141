import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { MAX_FILE_BYTES } from '../input/documents.js';
import { entriesOf, isInside, pathFrom, statOf } from '../input/paths.js';
import { readText } from '../input/text.js';
import { isConfigFileName } from '../settings/config-file.js';
import { isYamlName } from './discovery.js';

// Which folders are the suite's own, and which it only shares with the project.

const SUITE_NAME = /^\.?evals?$/i;
/** Folders in which a suite keeps what its cases use. */
const MATERIAL = /^(?:fixtures|hidden|judges|_archive)$/i;
const SOURCE_FOLDER = /^(?:src|lib|apps?|pkg|internal|cmd)$/i;
const PROJECT_FOLDER =
  /^(?:tests?|specs?|__tests__|docs?|scripts?|packages|\.(?:opencode|claude|agents|github)|(?:agent|command|mode|skill|plugin|tool|prompt)s?)$/i;
const PROJECT_FILE =
  /^(?:(?:SKILL|AGENTS|CLAUDE)\.md|opencode\.jsonc?|package\.json|pyproject\.toml|go\.mod|Cargo\.toml)$/;
const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|py|go|rs|rb|php|java|kt|scala|swift|cs|cc?|cpp|h|exs?|dart|lua|tf|sql)$/i;
const DEFINITION = /(?:^|\/)(?:agent|command|mode)s?\/.+\.md$/;
const MAX_ENTRIES = 20_000;

export interface FoldersRequest {
  project: string;
  caseFiles: readonly string[];
  /** The folders that the suite's paths name. */
  named: readonly string[];
  /** What the cases of a file use as their own: fixtures, hidden files, judges and checks. All are absolute. */
  usedBy(caseFile: string): string[];
}

/** For each case file, the outermost folder above it that is the suite's own, if there is one. */
export function suiteFolders(request: FoldersRequest): string[] {
  const { project, caseFiles, named } = request;
  const homes = new Set([...named, ...caseFiles.map(dirname)]);
  const verdicts = new Map<string, boolean>();
  const isOwn = (folder: string): boolean => {
    const verdict =
      verdicts.get(folder) ??
      (isNamedForSuite(folder, project) ||
        ((homes.has(folder) || showsSuite(folder)) && !holdsProject(folder, request)));
    verdicts.set(folder, verdict);
    return verdict;
  };
  // A run of other cases must not show the usual folder either.
  const usual = join(project, 'evals');
  const starts = [...new Set(caseFiles.map(dirname))];
  if (!starts.some((start) => isInside(usual, start)) && holdsCases(usual)) starts.push(usual);
  const found = new Set(starts.flatMap((start) => upFrom(start, project).findLast(isOwn) ?? []));
  return [...found].sort();
}

/** The case files that lie in the folder itself. */
export function caseFilesIn(folder: string): string[] {
  return entriesOf(folder)
    .map(({ name }) => join(folder, name))
    .filter(looksLikeCases);
}

function upFrom(folder: string, project: string): string[] {
  if ([project, homedir(), tmpdir()].some((place) => isInside(folder, place))) return [];
  return existsSync(join(folder, '.git')) ? [folder] : [folder, ...upFrom(dirname(folder), project)];
}

/** An interpreter's `src/eval` and a skill called `eval` are not. */
function isNamedForSuite(folder: string, project: string): boolean {
  const above = isInside(project, folder) ? pathFrom(project, dirname(folder)).split('/') : [];
  const isModule = /^eval$/i.test(basename(folder)) && above.some((name) => SOURCE_FOLDER.test(name));
  return SUITE_NAME.test(basename(folder)) && !isModule && !existsSync(join(folder, 'SKILL.md'));
}

/** It has cases or their material, or nothing but folders of cases. */
function showsSuite(folder: string): boolean {
  const folders = foldersIn(folder);
  if (caseFilesIn(folder).length > 0 || folders.some((path) => MATERIAL.test(basename(path)))) return true;
  const files = entriesOf(folder).filter((entry) => entry.isFile() && !/^(?:\.|readme)/i.test(entry.name));
  return files.length === 0 && folders.every((path) => holdsCases(path));
}

function holdsCases(folder: string, depth = 4): boolean {
  return (
    caseFilesIn(folder).length > 0 ||
    (depth > 0 && foldersIn(folder).some((path) => holdsCases(path, depth - 1)))
  );
}

/** By its name, or by sources, tests, agents or skills that no case uses as its own. */
function holdsProject(top: string, { project, usedBy }: FoldersRequest): boolean {
  const isProjectName = (name: string): boolean => SOURCE_FOLDER.test(name) || PROJECT_FOLDER.test(name);
  // `test/agents` holds the cases of agents, where `.opencode/agents` holds agents.
  const isAmongTests = /(?:^|\/)(?:tests?|specs?)\//i.test(pathFrom(project, top));
  if (isProjectName(basename(top)) && !isAmongTests) return true;
  const used: string[] = [];
  const signs: string[] = [];
  const folders = [top];
  let count = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const { name } = entry;
      const path = join(folder, name);
      if (++count > MAX_ENTRIES) return true;
      if (entry.isDirectory()) {
        if (!MATERIAL.test(name) && !/^(?:\.git|node_modules|\.?venv)$/.test(name)) folders.push(path);
      } else if (looksLikeCases(path)) used.push(...usedBy(path));
      else if (
        CODE.test(name) ||
        PROJECT_FILE.test(name) ||
        (!isAmongTests && DEFINITION.test(pathFrom(project, path)))
      )
        signs.push(path);
    }
  }
  const own = used.filter((path) => path !== top && isInside(top, path));
  return signs.some((sign) => !/^readme/i.test(basename(sign)) && !own.some((path) => isInside(path, sign)));
}

export function looksLikeCases(path: string): boolean {
  const name = basename(path);
  if (!isYamlName(name) || name.startsWith('.') || isConfigFileName(name)) return false;
  const text = textOf(path);
  return (
    /\b(?:prompts?|command)["']?\s*:/i.test(text) &&
    /\b(?:evaluators|behavior|expect\w+|goal|assertions)["']?\s*:/i.test(text)
  );
}

/** Empty for what cannot be read as a case file. */
export function textOf(path: string): string {
  const stats = statOf(path);
  try {
    return stats?.isFile() && stats.size <= MAX_FILE_BYTES ? readText(path) : '';
  } catch {
    return '';
  }
}

function foldersIn(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
    .map(({ name }) => join(folder, name));
}
