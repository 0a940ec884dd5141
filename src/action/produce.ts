import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SuiteLimits } from '../commands/compare.js';
import { namedBaseline } from '../commands/conclude.js';
import { mergedRevision, mergeResults } from '../commands/merge.js';
import { runCommand } from '../commands/run.js';
import { validateSuite } from '../commands/validate.js';
import { type BaselineOutcome, findBaseline } from '../github/baseline.js';
import { checkoutAt } from '../github/commits.js';
import { log } from '../github/step.js';
import { missingKeyHint, refuseForeignCode } from '../github/trust.js';
import { InputError } from '../input/problem.js';
import { unlessAborted } from '../process/abort.js';
import { keepHeapSmall } from '../process/heap.js';
import { createProgressView } from '../report/progress.js';
import { noticesAbout } from '../results/notices.js';
import type { Results } from '../results/summary.js';
import { loadSettings } from '../settings/load.js';
import { settingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import { loadSuite } from '../suite/load.js';
import { probeSandbox } from '../workspace/sandbox-probe.js';
import { annotateProblems } from './annotating.js';
import { setUpBubblewrap } from './bubblewrap.js';
import { ACTION_DEFAULTS, requireCommentMode } from './inputs.js';
import type { Job } from './job.js';
import { setUpGit } from './packages.js';

async function baselineFor(job: Job, settings: Settings, folder: string): Promise<BaselineOutcome> {
  if (settings.baseline !== 'auto') return { baseline: namedBaseline(settings), notices: [] };
  const { api, workflow, key, inputs } = job;
  // The step that merges the shards compares them.
  const isNeeded = inputs.merge.length > 0 || settings.shard === undefined || settings.reuse;
  if (workflow.baseBranch === undefined || !isNeeded) return { notices: [] };
  if (!api || !inputs.token) return { notices: ['No baseline: the input github-token is empty.'] };
  // The job that merges may have checked out another commit than the shards did, or none.
  const project = settings.workingDirectory;
  const checkout =
    inputs.merge.length > 0
      ? { folder: project, revision: mergedRevision(inputs.merge, settings) }
      : await checkoutAt(project);
  const search = findBaseline({
    api,
    token: inputs.token,
    workflow,
    checkout,
    branch: workflow.baseBranch,
    key,
    folder,
  });
  return unlessAborted(search, job.cancellation.requested);
}

async function runSuite(job: Job, settings: Settings, downloads: string): Promise<Results> {
  const suite = loadSuite(settings);
  const { errors, warnings } = await validateSuite(settings, suite);
  await annotateProblems(job, 'warning', warnings);
  if (errors.length > 0) throw new InputError(errors);

  const { env, platform } = process;
  const signal = job.cancellation.requested;
  const machine = { env, platform, isRoot: process.getuid?.() === 0, probe: probeSandbox, log, signal };
  const setUp = setUpGit(machine).then(() =>
    settings.sandbox === 'off' ? undefined : setUpBubblewrap(machine),
  );
  const [found] = await Promise.all([baselineFor(job, settings, downloads), unlessAborted(setUp, signal)]);
  signal.throwIfAborted();
  keepHeapSmall();
  const view = await createProgressView({ stream: process.stdout, verbose: settings.verbose });
  try {
    const run = runCommand(
      { ...settings, baseline: 'none' },
      {
        baseline: found.baseline,
        notices: noticesAbout('baseline', found.notices),
        secrets: job.secrets,
        signal,
        suite,
        config: job.inputs.config,
        onProgress: (progress) => view.update(progress),
        installFolder: env.RUNNER_TOOL_CACHE ? join(env.RUNNER_TOOL_CACHE, 'opencode-eval') : undefined,
        missingKeyHint: missingKeyHint(job.workflow),
      },
    );
    return await unlessAborted(run, job.cancellation.overdue);
  } finally {
    view.stop();
  }
}

async function mergeShards(
  job: Job,
  settings: Settings,
  limits: SuiteLimits,
  downloads: string,
): Promise<Results> {
  const { baseline, notices } = await baselineFor(job, settings, downloads);
  const options = { baseline, notices: noticesAbout('baseline', notices), limits };
  return mergeResults(job.inputs.merge, { ...settings, baseline: 'none' }, options);
}

async function settingsOf(job: Job): Promise<{ settings: Settings; limits: SuiteLimits }> {
  const { inputs, workflow } = job;
  if (inputs.merge.length === 0) refuseForeignCode(workflow);
  requireCommentMode(inputs);
  if (inputs.merge.length > 0 && inputs.given.shard !== undefined)
    throw new InputError('The inputs merge and shard exclude each other: merge the shards in a later job.');
  const { given, config } = inputs;
  const { settings, asked, warnings } = loadSettings({
    given,
    source: 'input',
    config,
    defaults: ACTION_DEFAULTS,
  });
  await annotateProblems(job, 'warning', warnings);
  return { settings, limits: settingsFor(asked, 'limit') };
}

/** Runs the suite, or merges shards. */
export async function produceResults(job: Job): Promise<Results> {
  const { settings, limits } = await settingsOf(job);
  const downloads = join(process.env.RUNNER_TEMP || tmpdir(), `opencode-eval-baseline-${randomUUID()}`);
  try {
    return await (job.inputs.merge.length > 0
      ? mergeShards(job, settings, limits, downloads)
      : runSuite(job, settings, downloads));
  } finally {
    rmSync(downloads, { recursive: true, force: true });
  }
}
