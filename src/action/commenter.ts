import { accountOf, isForbidden } from '../github/api.js';
import { postComment } from '../github/comment.js';
import { log, warn } from '../github/step.js';
import type { Workflow } from '../github/workflow.js';
import { messageOf } from '../input/problem.js';
import { commentModeOf } from './inputs.js';
import type { Job } from './job.js';

/** Resolves to the comment's address, if there is one. Never rejects: the verdict decides the check. */
export type Commenter = (report: string, passed: boolean) => Promise<string | undefined>;

function causeOf(error: unknown, { fromFork, fromDependabot }: Workflow): string {
  if (!isForbidden(error)) return messageOf(error).replace(/\.?$/, '.');
  const readOnly =
    fromFork || fromDependabot ? ' A pull request from a fork or Dependabot has a read-only token.' : '';
  return `GitHub refused it (403 or 404: ${messageOf(error)}). The job needs the permission \`pull-requests: write\`.${readOnly}`;
}

export function commenterFor({ api, workflow, inputs, key }: Job): Commenter {
  const { pullRequest } = workflow;
  const mode = commentModeOf(inputs.comment) ?? 'always';
  if (pullRequest === undefined || mode === 'never') return async () => undefined;
  // Asked while the suite runs, since a cancelled job has no time left for it.
  const account = Promise.resolve(api && accountOf(api));

  return async (report, passed) => {
    try {
      if (!api) throw new Error('The input github-token is empty.');
      const posted = await postComment(
        { api, workflow, pullRequest, key, account },
        report,
        passed && mode === 'on-failure',
      );
      if (posted?.superseded) log('The comment shows a newer result, and was left as it is.');
      return posted?.url;
    } catch (error) {
      warn(`The comment could not be written. ${causeOf(error, workflow)} The job summary has the report.`);
      return undefined;
    }
  };
}
