import { dirname } from 'node:path';
import type { CompositeOptions } from '../../evaluators/judges/options.js';
import { programFiles } from '../../evaluators/judges/programs/files.js';
import { isRuleType } from '../../evaluators/options.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { MAX_FILE_BYTES } from '../../input/documents.js';
import { pathFrom, statOf } from '../../input/paths.js';
import { suggest } from '../../input/suggestion.js';
import { readText } from '../../input/text.js';
import { quote } from '../../input/written.js';
import type { Case } from '../case.js';
import { locate, type Source } from '../source.js';

/** Finds what would make a judge fail on every trial, before any model is paid for. */
export function checkPrograms(spec: EvaluatorSpec, source: Source, lineOf: (key: string) => number): void {
  const { reader, path, project } = source;
  const { cwd } = spec.options;
  if (typeof cwd === 'string' && !locate(source, cwd, 'folder', lineOf('cwd'))) return;
  const line = lineOf({ module: 'path', composite: 'aggregator' }[spec.type] ?? 'script');
  for (const file of programFiles({ ...spec, members: [] }, dirname(path), project)) {
    if (statOf(file)?.isFile()) continue;
    reader.error(
      line,
      `The evaluator ${quote(spec.name)} names ${pathFrom(project, file)}, which does not exist.`,
    );
  }
  if (spec.type !== 'composite') return;
  const { aggregator, weights } = spec.options as CompositeOptions;
  const members = (spec.members ?? []).map(({ name }) => name);
  const own = typeof aggregator === 'object' && aggregator.type === 'weighted_average' && aggregator.weights;
  for (const name of Object.keys({ ...weights, ...own }).filter((weighted) => !members.includes(weighted))) {
    const message = `"weights" names ${quote(name)}, which is no member. ${suggest(name, members)}`;
    reader.error(lineOf(own ? 'aggregator' : 'weights'), message);
  }
}

export function judgeFiles(cases: readonly Case[], folder: string, project: string): string[] {
  const judges = cases.flatMap(({ evaluators }) => evaluators.filter(({ type }) => !isRuleType(type)));
  return judges.flatMap((spec) => programFiles(spec, folder, project));
}

/** A search that spares the parsing of most files that are read only to find their judges. */
export function mayNameJudge(path: string): boolean {
  const stats = statOf(path);
  if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return false;
  try {
    const text = readText(path);
    return /evaluators/i.test(text) && /\b(script|path)["']?\s*:/i.test(text);
  } catch {
    return false;
  }
}
