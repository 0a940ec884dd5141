import { readFinishedCases } from '../../results/store.js';
import type { CaseDetails, CaseResult, Results } from '../../results/summary.js';
import type { PlannedCase } from '../planned-case.js';
import { isWhole, setupHalf } from './fingerprint.js';

function byCase(cases: readonly CaseResult[]): (planned: PlannedCase) => CaseResult | undefined {
  const index = new Map(cases.map((result) => [`${result.model} ${result.key}`, result]));
  return ({ model, testCase }) => index.get(`${model} ${testCase.key}`);
}

/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
export class EarlierResults {
  readonly mayServe: boolean;
  private readonly finishedFor: (planned: PlannedCase) => CaseResult | undefined;
  private readonly baselineFor: (planned: PlannedCase) => CaseResult | undefined;

  constructor(
    resumedFolder: string | undefined,
    private readonly baseline: Results | undefined,
    private readonly reuse: boolean,
  ) {
    this.mayServe = resumedFolder !== undefined || (reuse && baseline !== undefined);
    this.finishedFor = byCase(resumedFolder === undefined ? [] : readFinishedCases(resumedFolder));
    this.baselineFor = byCase(baseline?.summary.cases ?? []);
  }

  /** A stray file in the project does not make a resumed run start over, but a change to the setup does. */
  finished(planned: PlannedCase, fingerprint: string): CaseResult | undefined {
    const result = this.finishedFor(planned);
    return setupHalf(result?.fingerprint) === setupHalf(fingerprint) ? result : undefined;
  }

  reusable(planned: PlannedCase, fingerprint: string): CaseDetails | undefined {
    const result = this.reuse ? this.baselineFor(planned) : undefined;
    if (result?.status !== 'passed' || result.fingerprint !== fingerprint || !isWhole(fingerprint))
      return undefined;
    try {
      const details = this.baseline?.readDetails(result);
      return details && { ...details, result };
    } catch {
      return undefined;
    }
  }

  /** The longest first, so that the run does not end waiting for one slow case. A new case counts as long. */
  inRunningOrder(plan: readonly PlannedCase[]): PlannedCase[] {
    const duration = (planned: PlannedCase): number =>
      this.baselineFor(planned)?.durationMs ?? Number.MAX_SAFE_INTEGER;
    return [...plan].sort((a, b) => duration(b) - duration(a));
  }
}
