import { dirname, join, resolve } from 'node:path';
import { neededObservations } from '../evaluators/lookup.js';
import { isCheckScript } from '../evaluators/queries/check-parts.js';
import { flattened, invocationsOf } from '../evaluators/queries/invocations.js';
import type { Case } from './case.js';
import { judgeFiles } from './checks/programs.js';
import { WORK_FOLDER } from './dialects/openagentscontrol/tree.js';
import { type Discovery, yamlFilesUnder } from './discovery.js';
import { caseFilesIn, looksLikeCases, suiteFolders, textOf } from './folders.js';

/** What tells the agent how it is judged, of selected cases and of all others. Every path is absolute. */
export interface AnswerKey {
  /** Case files, judges and the sources of `hidden`. No workspace holds them while the agent works. */
  privatePaths: string[];
  hiddenSources: string[];
  /** The suite's own folders. A workspace holds of them only what is asked for by a path inside. */
  folders: string[];
  /** Places in those that are the agent's all the same. */
  workFolders: string[];
}

/** `casesIn` reads a file, and adds to `hiddenSources` as it does. */
export function answerKeyOf(
  found: Discovery,
  project: string,
  hiddenSources: ReadonlySet<string>,
  casesIn: (path: string) => Case[],
): AnswerKey {
  const { caseFiles } = found;
  const judgesIn = (path: string, cases = casesIn(path)): string[] =>
    judgeFiles(cases, dirname(path), project);
  const usedBy = (path: string): string[] => {
    const cases = casesIn(path);
    return [...judgesIn(path, cases), ...cases.flatMap((each) => materialOf(each, project))];
  };
  const folders = suiteFolders({ project, caseFiles, named: found.folders, usedBy });
  const certain = new Set([
    ...caseFiles,
    ...yamlFilesUnder(found.searched),
    ...[...new Set(caseFiles.map(dirname))].flatMap(caseFilesIn),
  ]);
  const chosen = new Set(caseFiles);
  const all = [...new Set([...certain, ...yamlFilesUnder(folders).filter(looksLikeCases)])];
  const judges = all
    .filter((path) => chosen.has(path) || mayNameFiles(path))
    .flatMap((path) => judgesIn(path));
  return {
    privatePaths: [...new Set([...all, ...judges, ...hiddenSources])].sort(),
    hiddenSources: [...hiddenSources].sort(),
    folders,
    workFolders: folders.map((folder) => join(folder, WORK_FOLDER)),
  };
}

function materialOf(
  { fixtures, hidden = {}, task, setup = [], evaluators }: Case,
  project: string,
): string[] {
  const scriptsOf = (lines: string[]): string[] =>
    lines
      .flatMap((line) => flattened(invocationsOf(line, () => undefined)))
      .flatMap(({ script }) => script ?? []);
  const scripts = [
    ...scriptsOf(setup),
    ...scriptsOf(neededObservations(evaluators).commands).filter(isCheckScript),
  ];
  const given = [fixtures ?? [], Object.values(hidden), task.attachments].flat();
  return [...given, ...scripts.map((path) => resolve(project, path))];
}

/** A search that spares the parsing of most files that are read only to find their judges and hidden files. */
function mayNameFiles(path: string): boolean {
  const text = textOf(path);
  return (
    /\bhidden["']?\s*:/i.test(text) || (/evaluators/i.test(text) && /\b(script|path)["']?\s*:/i.test(text))
  );
}
