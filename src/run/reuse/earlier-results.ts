import { groupBy } from '../../input/groups.js';
import { readFinishedCases } from '../../results/store.js';
import type { CaseDetails, CaseResult, Results } from '../../results/summary.js';
import { groupByKey } from '../../verdict/comparison.js';
import type { PlannedCase } from '../planned-case.js';
import { isWhole, setupHalf } from './fingerprint.js';

/** By key alone, since a result names the model that answered. The fingerprint holds the one that was planned. */
function byCase(cases: readonly CaseResult[]): (planned: PlannedCase) => CaseResult[] {
  const index = groupByKey(cases);
  return ({ testCase }) => index.get(testCase.key) ?? [];
}

/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
export class EarlierResults {
  readonly mayServe: boolean;
  private readonly finishedFor: (planned: PlannedCase) => CaseResult[];
  private readonly baselineFor: (planned: PlannedCase) => CaseResult[];

  constructor(
    resumedFolder: string | undefined,
    private readonly baseline: Results | undefined,
    private readonly reuse: boolean,
  ) {
    this.mayServe = resumedFolder !== undefined || (reuse && baseline !== undefined);
    const finished = resumedFolder === undefined ? [] : readFinishedCases(resumedFolder);
    const byKey = byCase(finished);
    const byContent = groupBy(finished, ({ file, unnamed }) => `${file} ${unnamed?.content}`);
    this.finishedFor = (planned) => {
      const { file, unnamed } = planned.testCase;
      return [...byKey(planned), ...((unnamed && byContent.get(`${file} ${unnamed.content}`)) || [])];
    };
    this.baselineFor = byCase(baseline?.summary.cases ?? []);
  }

  /** A stray file in the project does not make a resumed run start over, but a change to the setup does. An unnamed case may have had another key. */
  finished(planned: PlannedCase, fingerprint: string): CaseResult | undefined {
    return this.finishedFor(planned).find(
      (result) => setupHalf(result.fingerprint) === setupHalf(fingerprint),
    );
  }

  reusable(planned: PlannedCase, fingerprint: string): CaseDetails | undefined {
    const result = this.baselineFor(planned).find((each) => each.fingerprint === fingerprint);
    if (!this.reuse || result?.status !== 'passed' || !isWhole(fingerprint)) return undefined;
    try {
      const details = this.baseline?.readDetails(result);
      return details && { ...details, result };
    } catch {
      return undefined;
    }
  }

  /** The longest first, so that the run does not end waiting for one slow case. A new case counts as long. */
  inRunningOrder(plan: readonly PlannedCase[]): PlannedCase[] {
    const duration = (planned: PlannedCase): number => {
      const earlier = this.baselineFor(planned);
      const result = earlier.find(({ model }) => model === planned.model) ?? earlier[0];
      return result?.durationMs ?? Number.MAX_SAFE_INTEGER;
    };
    return [...plan].sort((a, b) => duration(b) - duration(a));
  }
}
