import { mean, rounded } from '../results/score.js';
import {
  type CaseResult,
  type RunHeader,
  runHeader,
  SCHEMA_VERSION,
  type Summary,
} from '../results/summary.js';
import { sumUsage } from '../timeline/usage.js';
import { countOf } from './case.js';
import { groupByKey } from './comparison.js';
import { applyGate, passRateOf, scoreOf } from './gate.js';
import { passAllK, passAtK } from './statistics.js';

function paidFor(cases: readonly CaseResult[]): CaseResult[] {
  return cases.filter(({ reused }) => !reused);
}

function totalsOf(cases: readonly CaseResult[]): Summary['totals'] {
  const trials = paidFor(cases).flatMap((result) => result.trials);
  const { cost, tokens } = sumUsage(paidFor(cases));
  return {
    cases: cases.length,
    passed: countOf(cases, 'passed'),
    flaky: countOf(cases, 'flaky'),
    failed: countOf(cases, 'failed'),
    error: countOf(cases, 'error'),
    skipped: countOf(cases, 'skipped'),
    cost,
    agentCost: sumUsage(trials).cost,
    judgeCost: sumUsage(trials.flatMap(({ judgeUsage }) => judgeUsage ?? [])).cost,
    userCost: sumUsage(trials.flatMap(({ userUsage }) => userUsage ?? [])).cost,
    tokens,
  };
}

/** Each k is a mean over the cases that have at least k judged trials. */
function reliabilityOf(cases: readonly CaseResult[]): Summary['reliability'] {
  const counts = cases.flatMap(({ passRate }) => passRate ?? []);
  if (counts.length === 0) return undefined;
  const most = counts.reduce((longest, { trials }) => Math.max(longest, trials), 0);
  return Array.from({ length: most }, (_, index) => {
    const k = index + 1;
    const enough = counts.filter(({ trials }) => trials >= k);
    return {
      k,
      passAtK: mean(enough.map((count) => passAtK(count, k))) ?? 0,
      passAllK: mean(enough.map((count) => passAllK(count, k))) ?? 0,
    };
  });
}

/** Only cases that several models played are a comparison. One that keeps a model of its own is not. */
function byModelOf(all: readonly CaseResult[]): Summary['byModel'] {
  const groups = groupByKey(all);
  const cases = all.filter(({ key }) => groups.get(key)?.length !== 1);
  if (cases.length === 0) return undefined;
  return [...new Set(cases.flatMap(({ model }) => model ?? []))].map((model) => {
    const own = cases.filter((result) => result.model === model);
    return {
      model,
      score: rounded(scoreOf(own)),
      passRate: rounded(passRateOf(own)),
      cost: sumUsage(paidFor(own)).cost,
      durationMs: own.reduce((sum, { durationMs }) => sum + durationMs, 0),
    };
  });
}

/** The verdict on cases that have been compared with the baseline already, if there is one. */
export function judgeSuite(header: RunHeader, cases: CaseResult[], baseline?: Summary['baseline']): Summary {
  const { status, reasons, reasonKinds } = applyGate(cases, header);
  return {
    schemaVersion: SCHEMA_VERSION,
    status,
    score: rounded(scoreOf(cases)),
    threshold: header.gate.threshold,
    passRate: rounded(passRateOf(cases)),
    reasons,
    reasonKinds,
    totals: totalsOf(cases),
    reliability: reliabilityOf(cases),
    byModel: byModelOf(cases),
    baseline,
    // Parsing drops the old verdict when a whole summary is given as the header.
    ...runHeader.parse(header),
    cases,
  };
}
