import { resolve } from 'node:path';
import { isInside, pathFrom, statOf } from '../../input/paths.js';
import type { Problem } from '../../input/problem.js';
import { quote } from '../../input/written.js';
import type { Settings } from '../../settings/schema.js';
import { coversPath } from '../../timeline/paths.js';
import type { AnswerKey } from '../answer-key.js';
import type { Case } from '../case.js';

const MAX_WORDS = 10_000;
const MAX_NAMED = 5;

/** Warns of cases that send the agent to a place in the suite's folder, where it will find nothing. */
export function missedFiles(
  cases: readonly Case[],
  { folders, workFolders }: AnswerKey,
  { workingDirectory, include }: Pick<Settings, 'workingDirectory' | 'include'>,
): Problem[] {
  const project = resolve(workingDirectory);
  const names = folders.map((folder) => pathFrom(project, folder));
  const given = [...include, ...workFolders.map((folder) => pathFrom(project, folder))]
    .filter((path) => names.some((name) => isInside(name, pathFrom(project, resolve(project, path)))))
    .map(coversPath);
  const isMissed = (path: string, { files }: Case): boolean =>
    names.some((name) => isInside(name, path) && name !== path) &&
    !given.some((covers) => covers(path)) &&
    !Object.keys(files).some((file) => isInside(path, file)) &&
    statOf(resolve(project, path)) !== undefined;

  return cases.flatMap((testCase) => {
    const { prompts, files, script, stubs, env, fixtures = project, file, line, id } = testCase;
    const text = JSON.stringify([fixtures === project && [prompts, files, script], stubs, env]).replace(
      /\\[nrt]/g,
      ' ',
    );
    const missed = (names.some((name) => text.includes(`${name}/`)) ? (text.match(/[\w./-]+/g) ?? []) : [])
      .slice(0, MAX_WORDS)
      .map((word) => word.replace(/^\.\/|[./]$/g, ''))
      .filter(
        (path) => isMissed(path, testCase) && (fixtures === project || !statOf(resolve(fixtures, path))),
      );
    if (missed.length === 0) return [];
    const cause = `${quote(id)} names ${[...new Set(missed)].slice(0, MAX_NAMED).join(', ')}, which the agent will not find: no workspace holds the suite's folder.`;
    return { file, line, message: `${cause} Give it with "files", "fixtures" or the setting \`include\`.` };
  });
}

/** Errors for cases whose fixtures lie in what some other case hides. */
export function hiddenFixtures(
  cases: readonly Case[],
  { hiddenSources }: AnswerKey,
  project: string,
): Problem[] {
  return cases.flatMap(({ fixtures, file, line }) => {
    const source = fixtures && hiddenSources.find((path) => isInside(path, fixtures));
    if (!source) return [];
    const cause = `another case names ${pathFrom(project, source)} under "hidden"`;
    return { file, line, message: `The workspace would be empty: ${cause}, and the fixtures lie in it.` };
  });
}
