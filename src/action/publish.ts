import { caseAnnotations } from '../github/annotations.js';
import { uploadLog, uploadPage, uploadResults } from '../github/artifacts.js';
import { COMMENT_LIMIT } from '../github/comment.js';
import { fail, log, SUMMARY_LIMIT, setOutputs, warn, writeJobSummary } from '../github/step.js';
import { runUrl } from '../github/workflow.js';
import { InputError, messageOf } from '../input/problem.js';
import { unlessAborted } from '../process/abort.js';
import { renderFailureMarkdown, renderMarkdown } from '../report/markdown.js';
import { renderTerminal } from '../report/terminal.js';
import { LoggedFailure } from '../results/log-file.js';
import type { Results, Summary } from '../results/summary.js';
import { EXIT, stepExitCodeOf } from '../verdict/exit-code.js';
import { annotateAt, annotateProblems, testedCommit } from './annotating.js';
import type { Commenter } from './commenter.js';
import { explainFailure } from './failure.js';
import { fromCheckout, type Job } from './job.js';
import { outputsOf } from './outputs.js';

/** How long the report waits for the artifact's address. */
const UPLOAD_WAIT_MS = 30_000;

async function summarise(markdown: string): Promise<void> {
  await writeJobSummary(markdown).catch((error) =>
    warn(`The job summary could not be written: ${messageOf(error)}`),
  );
}

function upload(results: Results, { key, workflow }: Job): Promise<string | undefined> {
  return uploadResults(results, key, workflow).catch((error) => {
    warn(`The results were not uploaded as an artifact: ${messageOf(error)}`);
    return undefined;
  });
}

/** The page goes second: it is in the results too, and whatever stopped them would stop it. */
function uploadBoth(results: Results, job: Job): Record<'archive' | 'page', Promise<string | undefined>> {
  const archive = upload(results, job);
  const page = archive
    .then((url) => url && uploadPage(results, job.key, job.workflow))
    .catch((error) => {
      log(`report.html was not uploaded by itself, so its links lead to the results: ${messageOf(error)}`);
      return undefined;
    });
  return { archive, page };
}

function endWith(summary: Summary): number {
  const code = stepExitCodeOf(summary);
  if (code !== EXIT.passed) fail(`${summary.reasons.join('. ')}.`);
  return code;
}

/** A shard's results go to the step that merges them, which comments and gives the verdict. */
async function publishShard(results: Results, job: Job): Promise<number> {
  setOutputs({ 'comment-url': '' });
  await upload(results, job);
  log('This is one shard. The step that merges the shards gives the verdict.');
  return job.cancellation.requested.aborted ? EXIT.cancelled : endWith(results.summary);
}

/** Says the verdict everywhere, and only then fails. Resolves to the exit code. */
export async function publishResults(results: Results, job: Job, comment: Commenter): Promise<number> {
  const { summary } = results;
  const { workflow, cancellation } = job;
  log(renderTerminal(results, { colors: false }));
  setOutputs(outputsOf(results));
  if (summary.shard) return publishShard(results, job);

  const tested = await testedCommit(job, summary.git?.revision);
  const directory = summary.git?.directory ?? fromCheckout(job.inputs, '.');
  const { errors, warnings } = caseAnnotations(summary, directory);
  await annotateAt(job, tested, 'error', errors);
  await annotateAt(job, tested, 'warning', warnings);

  // The report links to the artifact, but a cancelled job has time only for one thing first: the report.
  const uploading = cancellation.requested.aborted ? undefined : uploadBoth(results, job);
  const patience = AbortSignal.any([cancellation.requested, AbortSignal.timeout(UPLOAD_WAIT_MS)]);
  const inTime = async (url: Promise<string | undefined> | undefined): Promise<string | undefined> =>
    url && unlessAborted(url, patience).catch(() => undefined);
  const links = {
    blobBase: `${workflow.repositoryUrl}/blob/${tested}`,
    directory,
    artifactUrl: await inTime(uploading?.archive),
    pageUrl: await inTime(uploading?.page),
    runUrl: runUrl(workflow),
  };
  await summarise(renderMarkdown(results, { limit: SUMMARY_LIMIT, links }));
  const report = renderMarkdown(results, { limit: COMMENT_LIMIT, links });
  setOutputs({ 'comment-url': await comment(report, summary.status === 'passed') });
  const code = endWith(summary);
  await (uploading ?? uploadBoth(results, job)).page;
  return code;
}

/** A run with no results updates the comment too, so that an earlier pass does not stand. */
export async function publishFailure(error: unknown, job: Job, comment: Commenter): Promise<number> {
  const cancelled = job.cancellation.requested.aborted;
  const hide = (text: string): string =>
    job.secrets.reduce((safe, secret) => safe.replaceAll(secret, '***'), text);
  const problems = (error instanceof InputError ? error.problems : []).map((problem) => ({
    ...problem,
    message: hide(problem.message),
  }));
  const message = cancelled ? 'The run was cancelled.' : explainFailure(error, hide);

  setOutputs(outputsOf(undefined));
  await annotateProblems(job, 'error', problems);
  const report = renderFailureMarkdown(cancelled || problems.length === 0 ? message : problems);
  await summarise(report);
  setOutputs({ 'comment-url': await comment(report, false) });
  fail(message);
  if (error instanceof LoggedFailure && !cancelled)
    await uploadLog(error.logFile, job.key, job.inputs.given.shard, job.workflow).then(
      (url) => log(`OpenCode's log was uploaded: ${url}`),
      (fault) => warn(`OpenCode's log was not uploaded: ${messageOf(fault)}`),
    );
  return cancelled ? EXIT.cancelled : EXIT.error;
}
