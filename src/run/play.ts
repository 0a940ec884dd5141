import { unlessAborted } from '../process/abort.js';
import { writeDetails } from '../results/store.js';
import type { CaseResult, Results } from '../results/summary.js';
import type { Case } from '../suite/case.js';
import type { CaseIdentity } from '../verdict/case.js';
import { planJobs } from './plan.js';
import type { Job } from './planned-case.js';
import { EarlierResults } from './reuse/earlier-results.js';
import { Fingerprints } from './reuse/fingerprint.js';
import type { Budget } from './spending.js';
import type { Engine } from './start.js';
import { CaseRunner } from './trial/case-runner.js';
import { TrialRunner } from './trial/trial-runner.js';

export interface SuiteRequest {
  cases: Case[];
  folder: string;
  baseline: Results | undefined;
  resume: boolean;
  budget: Budget;
  /** The suite can run. Nothing is written before this. */
  onReady(): void;
  /** A result could not be saved. Paying for more of them would be waste. */
  onFault(error: unknown): void;
}

export function identityOf(
  testCase: Case,
  job: Pick<Job, 'agent' | 'model'>,
  fingerprint?: string,
): CaseIdentity {
  const { key, id, file, line, description, critical, definition } = testCase;
  return {
    key,
    id,
    file,
    line,
    description,
    critical,
    definition,
    agent: job.agent,
    model: job.model,
    fingerprint,
  };
}

/** Runs every case, and saves each as soon as it has ended. The results are in the suite's order. */
export async function runCases(
  engine: Engine,
  request: SuiteRequest,
): Promise<{ cases: CaseResult[]; version: string }> {
  const { settings, onProgress, notice } = engine;
  const { folder, resume } = request;
  const jobs = await unlessAborted(planJobs(request.cases, engine), engine.signal);
  const { version } = await engine.host.connection();
  request.onReady();
  onProgress({ type: 'run-started', cases: jobs.length });

  const earlier = new EarlierResults(resume ? folder : undefined, request.baseline);
  const fingerprints = new Fingerprints(engine, version);
  const runner = new CaseRunner(engine, new TrialRunner(engine, request.budget));
  const mayBeKnown = resume || (settings.reuse && request.baseline !== undefined);
  const known = new Map<Job, CaseResult>();
  for (const job of mayBeKnown ? jobs : []) {
    const fingerprint = await fingerprints.of(job);
    const finished = earlier.finished(job, fingerprint);
    const saved = settings.reuse && !finished ? earlier.reusable(job, fingerprint) : undefined;
    const identity = identityOf(job.testCase, job, fingerprint);
    const result =
      finished ??
      (saved && writeDetails(folder, { ...saved.result, ...identity, reused: true }, saved.trials));
    if (finished && finished.fingerprint !== fingerprint)
      notice('Files of the project changed between the first part of this run and the rest.');
    if (!result) continue;
    known.set(job, result);
    onProgress({ type: 'case-finished', result });
  }

  const runJob = async (job: Job): Promise<void> => {
    const identity = fingerprints.of(job).then((fingerprint) => identityOf(job.testCase, job, fingerprint));
    const { result, recordings } = await runner.run(job, identity);
    known.set(job, result);
    try {
      writeDetails(folder, result, recordings);
      if (result.notRun === undefined) onProgress({ type: 'case-finished', result });
    } catch (error) {
      request.onFault(error);
    }
  };
  await Promise.all(earlier.inRunningOrder(jobs.filter((job) => !known.has(job))).map(runJob));
  return { cases: jobs.flatMap((job) => known.get(job) ?? []), version };
}
