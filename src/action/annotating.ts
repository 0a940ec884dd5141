import type { Annotation } from '../github/annotations.js';
import { checkoutAt, publishedCommit } from '../github/commits.js';
import { onHeadCommit } from '../github/head-lines.js';
import { annotate, MOST_ANNOTATIONS } from '../github/step.js';
import type { Problem } from '../input/problem.js';
import { unlessAborted } from '../process/abort.js';
import { fromCheckout, type Job, problemAnnotations } from './job.js';

type Level = keyof typeof MOST_ANNOTATIONS;

/** The commit on GitHub that has the tested files. A cancelled job has no time to ask. */
export async function testedCommit(
  { api, workflow, cancellation }: Job,
  revision: string | undefined,
): Promise<string> {
  const unasked = revision === workflow.commit ? revision : workflow.eventCommit;
  if (!api) return unasked;
  return unlessAborted(publishedCommit(revision, { api, workflow }), cancellation.requested).catch(
    () => unasked,
  );
}

/** The annotations' lines are those of the commit `tested`. */
export async function annotateAt(
  { api, workflow, cancellation }: Job,
  tested: string,
  level: Level,
  annotations: readonly Annotation[],
): Promise<void> {
  const shown = annotations.slice(0, MOST_ANNOTATIONS[level]);
  const placed =
    api && workflow.pullRequest !== undefined && tested !== workflow.commit
      ? await unlessAborted(onHeadCommit(shown, tested, { api, workflow }), cancellation.requested).catch(
          () => shown,
        )
      : shown;
  annotate(level, [...placed, ...annotations.slice(shown.length)]);
}

export async function annotateProblems(job: Job, level: Level, problems: readonly Problem[]): Promise<void> {
  if (problems.length === 0) return;
  const { revision } = await checkoutAt(fromCheckout(job.inputs, '.') || '.');
  await annotateAt(job, await testedCommit(job, revision), level, problemAnnotations(job.inputs, problems));
}
