import { dirname } from 'node:path';
import type { Judge } from '../../evaluators/define.js';
import { programOf, programsOf } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { pathFrom, statOf } from '../../input/paths.js';
import { quote } from '../../input/written.js';
import type { Case } from '../case.js';
import { locate, type Source } from '../source.js';

/** Finds what would make a judge fail on every trial, before any model is paid for. */
export function checkJudge(
  judge: Judge,
  spec: EvaluatorSpec,
  source: Source,
  lineOf: (key: string) => number,
): void {
  const { reader, path, project } = source;
  const program = programOf(spec, { caseDirectory: dirname(path), projectDirectory: project });
  if (program?.cwd !== undefined && !locate(source, program.cwd, 'folder', lineOf('cwd'))) return;
  for (const file of program?.files.filter((each) => !statOf(each)?.isFile()) ?? []) {
    const message = `The evaluator ${quote(spec.name)} names ${pathFrom(project, file)}, which does not exist.`;
    reader.error(lineOf(program?.option ?? ''), message);
  }
  for (const { option, message } of judge.mistakes?.(spec.options, spec.members ?? []) ?? [])
    reader.error(lineOf(option), message);
}

export function judgeFiles(
  cases: readonly Case[],
  caseDirectory: string,
  projectDirectory: string,
): string[] {
  const specs = cases.flatMap(({ evaluators }) => evaluators);
  return programsOf(specs, { caseDirectory, projectDirectory }).flatMap(({ files }) => files);
}
