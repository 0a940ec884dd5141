import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../input/problem.js';
import { prepareFolder, SUMMARY_FILE } from '../results/folder.js';
import { type Notice, noticesIn, savedNotices } from '../results/notices.js';
import { detailsName, readResults, writeDetails } from '../results/store.js';
import type { CaseResult, Results } from '../results/summary.js';
import type { Settings } from '../settings/schema.js';
import type { Baseline } from '../verdict/comparison.js';
import {
  distinctResults,
  inSuiteOrder,
  joinBaselines,
  joinHeaders,
  requireOneRun,
} from '../verdict/shards.js';
import { judgeSuite } from '../verdict/suite.js';
import type { SuiteLimits } from './compare.js';
import { concludeRun, namedBaseline, outputFolder, saveResults } from './conclude.js';

export interface MergeOptions {
  /** Default: the one that the `baseline` setting names. */
  baseline?: Baseline | undefined;
  /** Replace those that the shards ran with. */
  limits?: SuiteLimits | undefined;
  notices?: Notice[] | undefined;
}

/** A results folder, a folder of them (as downloaded artifacts lie), or a glob. */
function resultsAt(given: string, output: string): string[] {
  if (existsSync(given) && (!statSync(given).isDirectory() || existsSync(join(given, SUMMARY_FILE))))
    return [given];
  const found = existsSync(given)
    ? globSync(`*/${SUMMARY_FILE}`, { cwd: given, absolute: true })
    : globSync([given, `${given.replace(/\/$/, '')}/${SUMMARY_FILE}`], {
        absolute: true,
        expandDirectories: false,
      });
  const summaries = found.filter((path) => path.endsWith(SUMMARY_FILE) && resolve(path, '..') !== output);
  // With no match, reading the path itself says what is wrong with it.
  return summaries.length > 0 ? summaries.sort() : [given];
}

/** The commit that the results to merge are of. They must all agree, so the first one tells. */
export function mergedRevision(paths: readonly string[], settings: Settings): string | undefined {
  const [first] = paths.flatMap((path) => resultsAt(path, outputFolder(settings)));
  return first && readResults(first).summary.git?.revision;
}

function copyCases(
  part: Results,
  kept: Set<CaseResult>,
  folder: string,
  keepEarlierTrials: boolean,
): CaseResult[] {
  return part.summary.cases
    .filter((result) => kept.has(result))
    .map((result) => {
      const details = part.readDetails(result);
      if (details)
        writeDetails(folder, result, details.trials, keepEarlierTrials ? details.baseline : undefined);
      return { ...result, details: detailsName(result) };
    });
}

/** Joins shards into one results folder with one verdict. Relative paths start at the current directory. */
export async function mergeResults(
  paths: readonly string[],
  settings: Settings,
  options: MergeOptions = {},
): Promise<Results> {
  const folder = outputFolder(settings);
  const [first, ...others] = paths
    .flatMap((path) => resultsAt(path, folder))
    .map((path) => readResults(path));
  if (!first) throw new InputError('Name the results folders to merge.');
  const parts = [first, ...others] as const;
  requireOneRun(parts);
  if (parts.some((part) => part.folder === folder))
    throw new InputError(`The output folder ${folder} is one of those to merge. Choose another.`);
  const baseline = options.baseline ?? namedBaseline(settings);

  prepareFolder(folder);
  const kept = distinctResults(parts);
  const cases = inSuiteOrder(parts.flatMap((part) => copyCases(part, kept, folder, !baseline)));
  const joined = joinHeaders(parts);
  const header = {
    ...joined,
    gate: { ...joined.gate, ...options.limits },
    ...savedNotices([...noticesIn(joined), ...(options.notices ?? [])]),
  };
  if (baseline) return concludeRun({ folder, header, cases, baseline });
  // A regression that a shard found against its own baseline still counts.
  return saveResults(folder, judgeSuite(header, cases, joinBaselines(parts)));
}
