import * as core from '@actions/core';
import { formatProblem } from '../input/problem.js';
import { logSafe } from '../report/text.js';
import type { Annotation } from './annotations.js';

/** In bytes. GitHub takes 1 MiB. */
export const SUMMARY_LIMIT = 1_000_000;

/** GitHub shows ten of a level in a step. The rest is kept for the verdict and for warnings of our own. */
export const MOST_ANNOTATIONS = { error: 9, warning: 6 };

export function log(text: string): void {
  core.info(logSafe(text));
}

export function warn(message: string): void {
  core.warning(logSafe(message));
}

export function fail(message: string): void {
  core.error(logSafe(message));
}

export function mask(secret: string): void {
  core.setSecret(secret);
}

export function annotate(level: 'error' | 'warning', annotations: readonly Annotation[]): void {
  for (const annotation of annotations.slice(0, MOST_ANNOTATIONS[level])) {
    const { message, title, file, line, notInHead } = annotation;
    (level === 'error' ? core.error : core.warning)(
      logSafe(notInHead ? formatProblem(annotation) : message),
      {
        title: logSafe(title),
        ...(!notInHead && { file: logSafe(file), startLine: line }),
      },
    );
  }
  // Errors are in the report and in the step's last message. Warnings are said only here.
  if (level === 'warning')
    for (const annotation of annotations.slice(MOST_ANNOTATIONS.warning))
      log(`Warning: ${formatProblem(annotation)}`);
}

/** An unknown value is the empty string. */
export function setOutputs(outputs: Record<string, string | number | boolean | null | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, String(value ?? ''));
}

export async function writeJobSummary(markdown: string): Promise<void> {
  await core.summary.addRaw(markdown, true).write();
}
