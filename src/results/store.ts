import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import * as z from 'zod';
import { InputError, messageOf } from '../input/problem.js';
import type { Recording } from '../timeline/recording.js';
import { completeSummary } from './essentials.js';
import { DETAILS_FOLDER, ownDetailsFiles, SUMMARY_FILE } from './folder.js';
import { migrateDetails, migrateSummary } from './migration.js';
import {
  type CaseDetails,
  type CaseResult,
  caseDetails,
  type Results,
  SCHEMA_VERSION,
  type Summary,
  summary,
} from './summary.js';

export { prepareFolder } from './folder.js';

/** The path from the results folder. The hash keeps apart what the readable part, or a disk, folds together. */
export function detailsName({ key, id, model }: Pick<CaseResult, 'key' | 'id' | 'model'>): string {
  const readable =
    id
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 60) ?? 'case';
  const hash = createHash('sha256')
    .update(JSON.stringify([key, model]))
    .digest('hex');
  return `${DETAILS_FOLDER}/${readable}-${hash.slice(0, 12)}.json`;
}

/** A reader sees the old file or the new one, never a part. */
export function writeResultFile(folder: string, name: string, content: string): void {
  const path = join(folder, name);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`${path} could not be written: ${messageOf(error)}`);
  }
}

/** Saves one recording for each trial. Returns the case as saved: in this folder, and compared with nothing. */
export function writeDetails(
  folder: string,
  given: CaseResult,
  trials: Recording[],
  baseline?: CaseDetails['baseline'],
): CaseResult {
  const result = { ...given, change: undefined, baseline: undefined, details: detailsName(given) };
  const details: CaseDetails = { schemaVersion: SCHEMA_VERSION, result, trials, baseline };
  writeResultFile(folder, result.details, `${JSON.stringify(details)}\n`);
  return result;
}

function readVersioned<T>(path: string, schema: z.ZodType<T>): T {
  let data: { schemaVersion?: unknown } | null;
  try {
    data = JSON.parse(readFileSync(path, 'utf8').trimStart());
  } catch (error) {
    throw new InputError(`${path} could not be read: ${messageOf(error)}`);
  }
  if (typeof data?.schemaVersion === 'number' && data.schemaVersion > SCHEMA_VERSION)
    throw new InputError(
      `${path} has schemaVersion ${data.schemaVersion}, and this opencode-eval reads up to ${SCHEMA_VERSION}. Upgrade opencode-eval.`,
    );
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = issue?.path.join('.') || 'its top level';
  throw new InputError(`${path} is not a results file of opencode-eval: at ${place}: ${issue?.message}`);
}

function readDetailsFile(path: string): CaseDetails {
  return migrateDetails(readVersioned(path, caseDetails));
}

/** A summary may come from anywhere, so neither `..` nor a link may lead out of its folder. */
function confinedPath(folder: string, details: string): string | undefined {
  const refuseOutside = (root: string, path: string): string => {
    if (path.startsWith(join(root, sep))) return path;
    throw new InputError(`${join(folder, SUMMARY_FILE)} names details outside its folder: ${details}`);
  };
  const path = refuseOutside(resolve(folder), resolve(folder, details));
  return existsSync(path) ? refuseOutside(realpathSync(folder), realpathSync(path)) : undefined;
}

export function detailsReader(folder: string): Results['readDetails'] {
  return (result) => {
    const path = confinedPath(folder, result.details);
    return path === undefined ? undefined : readDetailsFile(path);
  };
}

/** The saved cases that have a verdict. One that is damaged, in error or cut short is left to be run again. */
export function readFinishedCases(folder: string): CaseResult[] {
  return ownDetailsFiles(folder).flatMap((path) => {
    try {
      const { result } = readDetailsFile(path);
      return result.status === 'error' ? [] : [result];
    } catch {
      return [];
    }
  });
}

/** Opens a results folder, or a summary under any name. */
export function readResults(given: string): Results {
  if (!existsSync(given)) throw new InputError(`There are no results at ${given}: the path does not exist.`);
  const path = resolve(statSync(given).isDirectory() ? join(given, SUMMARY_FILE) : given);
  if (!existsSync(path)) {
    const hint =
      ownDetailsFiles(given).length > 0 ? ' Its run did not finish: `run --resume` completes it.' : '';
    throw new InputError(`There are no results at ${given}: it holds no ${SUMMARY_FILE}.${hint}`);
  }
  const folder = dirname(path);
  return {
    folder,
    summary: migrateSummary(readVersioned<Summary>(path, z.preprocess(completeSummary, summary))),
    readDetails: detailsReader(folder),
  };
}
