import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
} from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../input/problem.js';

export const SUMMARY_FILE = 'summary.json';
export const DETAILS_FOLDER = 'cases';
export const REPORT_FILES = { markdown: 'report.md', junit: 'junit.xml', html: 'report.html' } as const;
export const LOG_FILE = 'opencode.log';
export const LOG_HEADING = "# OpenCode's log, kept by opencode-eval\n";

const LOG_START = /^#OpenCode'slog,keptbyopencode-eval/;
const SUMMARY_START = /^\{"schemaVersion":\d+,"status":"\w+","score":[^,]+,"threshold":/;
const DETAILS_START = /^\{"schemaVersion":\d+,"result":\{"key":/;

/** Our files are known by their first keys, so that large ones need not be parsed. */
function startsLike(path: string, start: RegExp): boolean {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const head = Buffer.alloc(256);
    return start.test(head.toString('utf8', 0, readSync(file, head)).replace(/\s/g, ''));
  } catch {
    return false;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function ownLogFile(folder: string): string | undefined {
  const path = join(folder, LOG_FILE);
  return startsLike(path, LOG_START) ? path : undefined;
}

export function ownDetailsFiles(folder: string): string[] {
  const details = join(folder, DETAILS_FOLDER);
  if (!existsSync(details)) return [];
  return readdirSync(details)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(details, name))
    .filter((path) => startsLike(path, DETAILS_START));
}

/** Makes the folder and, unless resuming, clears an earlier run from it. Other files are never touched. */
export function prepareFolder(
  folder: string,
  { resume = false }: { resume?: boolean | undefined } = {},
): void {
  // The summary is written first and removed last: reports with no summary of ours are someone else's.
  const files = [...Object.values(REPORT_FILES), SUMMARY_FILE].map((name) => join(folder, name));
  const foreign = startsLike(join(folder, SUMMARY_FILE), SUMMARY_START) ? undefined : files.find(existsSync);
  if (foreign)
    throw new InputError(
      `${foreign} is not part of an opencode-eval run and would be overwritten. Choose another output folder.`,
    );
  try {
    mkdirSync(join(folder, DETAILS_FOLDER), { recursive: true });
    accessSync(folder, constants.W_OK);
    const earlier = [...ownDetailsFiles(folder), ownLogFile(folder) ?? [], ...files].flat();
    if (!resume) for (const path of earlier) rmSync(path, { force: true });
  } catch (error) {
    throw new InputError(
      `The output folder ${folder} cannot be used: ${messageOf(error)}.\nName one that can be written with the setting \`output\`.`,
    );
  }
}
