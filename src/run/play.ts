import { unlessAborted } from '../process/abort.js';
import { writeDetails } from '../results/store.js';
import type { CaseResult, Results } from '../results/summary.js';
import type { Case } from '../suite/case.js';
import type { CaseIdentity } from '../verdict/case.js';
import { planCases } from './plan.js';
import type { PlannedCase } from './planned-case.js';
import { EarlierResults } from './reuse/earlier-results.js';
import { Fingerprints } from './reuse/fingerprint.js';
import type { Spending } from './spending.js';
import type { Engine } from './start.js';
import { CaseRunner } from './trial/case-runner.js';
import { TrialRunner } from './trial/trial-runner.js';

export interface SuiteRequest {
  cases: Case[];
  folder: string;
  baseline: Results | undefined;
  resume: boolean;
  spending: Spending;
  /** The suite can run. Nothing is written before this. */
  onReady(): void;
  /** A result could not be saved. Paying for more of them would be waste. */
  onFault(error: unknown): void;
}

export function identityOf(
  testCase: Case,
  planned: Pick<PlannedCase, 'agent' | 'model'>,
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
    agent: planned.agent,
    model: planned.model,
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
  const plan = await unlessAborted(planCases(request.cases, engine), engine.signal);
  const { version } = await engine.host.connection();
  request.onReady();
  onProgress({ type: 'run-started', cases: plan.length });

  const earlier = new EarlierResults(resume ? folder : undefined, request.baseline);
  const fingerprints = new Fingerprints(engine, version);
  const runner = new CaseRunner(engine, new TrialRunner(engine, request.spending));
  const mayBeKnown = resume || (settings.reuse && request.baseline !== undefined);
  const known = new Map<PlannedCase, CaseResult>();
  for (const planned of mayBeKnown ? plan : []) {
    const fingerprint = await fingerprints.of(planned);
    const finished = earlier.finished(planned, fingerprint);
    const saved = settings.reuse && !finished ? earlier.reusable(planned, fingerprint) : undefined;
    const identity = identityOf(planned.testCase, planned, fingerprint);
    const result =
      finished ??
      (saved && writeDetails(folder, { ...saved.result, ...identity, reused: true }, saved.trials));
    if (finished && finished.fingerprint !== fingerprint)
      notice('Files of the project changed between the first part of this run and the rest.');
    if (!result) continue;
    known.set(planned, result);
    onProgress({ type: 'case-finished', result });
  }

  const playCase = async (planned: PlannedCase): Promise<void> => {
    const identity = fingerprints
      .of(planned)
      .then((fingerprint) => identityOf(planned.testCase, planned, fingerprint));
    const { result, recordings } = await runner.run(planned, identity);
    known.set(planned, result);
    try {
      writeDetails(folder, result, recordings);
      if (result.notRun === undefined) onProgress({ type: 'case-finished', result });
    } catch (error) {
      request.onFault(error);
    }
  };
  await Promise.all(earlier.inRunningOrder(plan.filter((planned) => !known.has(planned))).map(playCase));
  return { cases: plan.flatMap((planned) => known.get(planned) ?? []), version };
}
