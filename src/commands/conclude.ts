import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError } from '../input/problem.js';
import { renderHtml } from '../report/html.js';
import { renderJunit } from '../report/junit.js';
import { renderMarkdown } from '../report/markdown.js';
import { REPORT_FILES, SUMMARY_FILE } from '../results/folder.js';
import { detailsReader, readResults, writeDetails, writeResultFile } from '../results/store.js';
import type { CaseResult, Results, RunHeader, Summary } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import { type Baseline, compareWithBaseline } from '../verdict/comparison.js';
import { judgeSuite } from '../verdict/suite.js';
import type { Present } from '../verdict/unnamed.js';

export interface FinishedRun {
  folder: string;
  header: RunHeader;
  /** Their details are in `folder` already. */
  cases: CaseResult[];
  baseline?: Baseline | undefined;
  present?: Present | undefined;
  /** Tells a case whose file is gone from one that a filter left out. */
  settings?: SettingsFor<'project'> | undefined;
}

/** Call it once for a run: the default holds the time. */
export function outputFolder({
  output,
  workingDirectory,
}: Pick<Settings, 'output' | 'workingDirectory'>): string {
  if (output !== undefined) return resolve(workingDirectory, output);
  const folder = resolve(workingDirectory, 'eval-results', new Date().toISOString().replace(/[:.]/g, '-'));
  return existsSync(folder) ? `${folder}-${process.pid}` : folder;
}

/** The baseline that the setting names by its path. Call it before `prepareFolder`. */
export function namedBaseline({ baseline, output, workingDirectory }: Settings): Baseline | undefined {
  if (baseline === 'none') return undefined;
  if (baseline === 'auto')
    throw new InputError('The baseline `auto` works only in the GitHub Action. Name a results folder.');
  const path = resolve(workingDirectory, baseline);
  const results = readResults(path);
  const source = relative(workingDirectory, path) || '.';
  if (output === undefined || results.folder !== resolve(workingDirectory, output))
    return { results, source };
  // The run is about to replace these files.
  const kept = new Map(results.summary.cases.map((result) => [result.details, results.readDetails(result)]));
  return { results: { ...results, readDetails: ({ details }) => kept.get(details) }, source };
}

/** Writes the summary first, so that a report which cannot be written loses no verdict. */
export function saveResults(folder: string, summary: Summary): Results {
  const results = { folder, summary, readDetails: detailsReader(folder) };
  writeResultFile(folder, SUMMARY_FILE, `${JSON.stringify(summary, null, 2)}\n`);
  writeResultFile(folder, REPORT_FILES.markdown, renderMarkdown(results));
  writeResultFile(folder, REPORT_FILES.junit, renderJunit(results));
  writeResultFile(folder, REPORT_FILES.html, renderHtml(results));
  return results;
}

/** Compares with the baseline, applies the gate, and writes the summary and the reports. */
export async function concludeRun({
  folder,
  cases,
  baseline,
  present,
  settings,
  header,
}: FinishedRun): Promise<Results> {
  if (!baseline) {
    const uncompared = cases.map((result) => ({ ...result, change: undefined, baseline: undefined }));
    return saveResults(folder, judgeSuite(header, uncompared));
  }
  const readDetails = detailsReader(folder);
  const isDeleted =
    settings && ((file: string): boolean => !existsSync(join(settings.workingDirectory, file)));
  const comparison = compareWithBaseline({ header, cases, readDetails, isDeleted, present }, baseline);
  for (const result of comparison.cases) {
    const earlier = comparison.earlierTrial(result);
    const details = earlier && readDetails(result);
    if (details) writeDetails(folder, result, details.trials, earlier);
  }
  return saveResults(folder, judgeSuite(comparison.header, comparison.cases, comparison.baseline));
}
