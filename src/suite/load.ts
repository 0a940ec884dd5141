import { dirname, parse, resolve } from 'node:path';
import type { EvaluatorSpec } from '../evaluators/spec.js';
import { readDocuments } from '../input/documents.js';
import { MAX_PROBLEMS } from '../input/limits.js';
import { pathFrom } from '../input/paths.js';
import { type Problem, sortedProblems } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { quote } from '../input/written.js';
import type { Settings } from '../settings/schema.js';
import type { Present } from '../verdict/unnamed.js';
import { type AnswerKey, answerKeyOf } from './answer-key.js';
import { buildCase } from './build.js';
import type { Case } from './case.js';
import { specsFromNames } from './checks/evaluator-specs.js';
import { hiddenFixtures, missedFiles } from './checks/missed-files.js';
import { unnamedAmong } from './definition.js';
import { FolderConfigs, folderAgent, SHARED } from './dialects/openagentscontrol/tree.js';
import { discover } from './discovery.js';
import { casesIn } from './layout.js';
import type { FolderConfig } from './schema.js';
import { explainEmptySelection, fileSelector, isSelected } from './selection.js';
import type { Source } from './source.js';

export interface Suite extends AnswerKey {
  /** The selected ones. Not empty unless there are errors. */
  cases: Case[];
  /** The cases of the files that were read, selected or not, for pairing them with earlier results. */
  present: Present;
  errors: Problem[];
  warnings: Problem[];
}

/** Reads the suite and collects all its problems. Throws only for an unknown name in the `evaluators` setting. */
export function loadSuite(settings: Settings): Suite {
  const project = resolve(settings.workingDirectory);
  const evaluators = specsFromNames(settings.evaluators);
  const found = discover(settings.suite, project);
  const configs = new FolderConfigs(project);
  const selectsFile = fileSelector(settings);
  const hiddenSources = new Set<string>();
  const all = new Map<string, Case[]>();
  const selected: Case[][] = [];
  const errors = [found.errors];
  const warnings: Problem[][] = [];

  for (const path of found.caseFiles) {
    const reader = new Reader(pathFrom(project, path));
    const owner = folderAgent(reader.file);
    const inherited = { agent: owner === SHARED ? undefined : owner, ...configs.inheritedBy(dirname(path)) };
    const cases = readCases({ reader, path, project, hiddenSources }, inherited, evaluators);
    all.set(path, cases);
    if (!selectsFile(reader.file)) continue;
    const chosen = cases.filter((candidate) => isSelected(candidate, settings));
    const isForAnyAgent = owner === SHARED && settings.agent !== undefined;
    selected.push(isForAnyAgent ? chosen.map((shared) => ({ ...shared, agent: undefined })) : chosen);
    errors.push(reader.errors);
    if (chosen.length > 0 || cases.length === 0) warnings.push(reader.warnings);
  }

  const answerKey = answerKeyOf(
    found,
    project,
    hiddenSources,
    (path) =>
      all.get(path) ?? readCases({ reader: new Reader(path), path, project, hiddenSources }, {}, evaluators),
  );

  for (const folder of found.configFolders) configs.inheritedBy(dirname(folder));
  const concerns = fileSelector({ ...settings, pattern: [] });
  const isWhole = settings.pattern.length + settings.tag.length + settings.id.length === 0;
  for (const reader of configs.readers.filter(({ file }) => concerns(file))) {
    errors.push(reader.errors);
    if (isWhole) warnings.push(reader.warnings);
  }
  const cases = selected.flat();
  const read = [...all.values()].flat();
  errors.push(hiddenFixtures(cases, answerKey, project));
  if (cases.length === 0 && errors.flat().length === 0) {
    errors.push([
      {
        file: settings.suite[0] ?? '.',
        line: 1,
        message: explainEmptySelection(read, settings),
      },
    ]);
  }
  return {
    cases,
    present: {
      keys: new Set(read.map(({ key }) => key)),
      unnamed: unnamedAmong(read, project),
      isComplete: true,
    },
    errors: sortedProblems(errors.flat()),
    warnings: sortedProblems([...warnings.flat(), ...missedFiles(cases, answerKey, settings)]),
    ...answerKey,
  };
}

function readCases(source: Source, inherited: FolderConfig, evaluators: EvaluatorSpec[]): Case[] {
  const { reader, path } = source;
  const written = readDocuments(path, reader).flatMap((document) => casesIn(document, reader));
  if (written.length === 0 && reader.errors.length === 0) reader.warn(1, 'The file holds no case.');
  const byId = new Map<string, Case>();
  const { name } = parse(path);
  for (const [position, keys] of written.entries()) {
    // After so many errors, more work would show nothing new.
    if (reader.errors.length > MAX_PROBLEMS) break;
    const id = written.length > 1 ? `${name}-${position + 1}` : name;
    const built = buildCase(keys, source, { ...inherited, id, evaluators });
    if (!built) continue;
    const first = byId.get(built.id);
    if (first)
      reader.error(built.line, `The id ${quote(built.id)} is used twice: here and on line ${first.line}.`);
    else byId.set(built.id, built);
  }
  return [...byId.values()];
}
