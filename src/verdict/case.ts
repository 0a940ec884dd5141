import { mean } from '../results/score.js';
import { detailsName } from '../results/store.js';
import type { CaseResult, GateSettings, TrialResult } from '../results/summary.js';
import { sumUsage } from '../timeline/usage.js';
import { wilsonInterval } from './statistics.js';

type Plan = Pick<GateSettings, 'retries' | 'repeat'>;
type Outcome = Pick<TrialResult, 'status' | 'errorKind'>;

export type CaseIdentity = Pick<
  CaseResult,
  | 'key'
  | 'id'
  | 'file'
  | 'line'
  | 'description'
  | 'agent'
  | 'model'
  | 'variant'
  | 'critical'
  | 'definition'
  | 'unnamed'
  | 'fingerprint'
>;

export function hasPassed({ status }: Pick<CaseResult, 'status'>): boolean {
  return status === 'passed' || status === 'flaky';
}

export function countOf<T extends { status: string }>(items: readonly T[], status: T['status']): number {
  return items.filter((item) => item.status === status).length;
}

/** A critical case is tried again after a fault, but never after a failure or what may have been one. */
export function wantsAnotherTrial(trials: readonly Outcome[], plan: Plan, critical: boolean): boolean {
  const last = trials.at(-1);
  if (!last || plan.repeat > 1) return trials.length < plan.repeat;
  if (trials.length > plan.retries) return false;
  if (last.status === 'failed' || last.errorKind === 'unjudged') return !critical;
  return last.status === 'error';
}

function statusAfterRetries(trials: readonly Outcome[], critical: boolean): CaseResult['status'] {
  const last = trials.at(-1)?.status ?? 'error';
  if (countOf(trials, 'failed') === 0) return last;
  if (critical || last === 'skipped') return 'failed';
  return last === 'passed' ? 'flaky' : last;
}

/** Trials in error make the case an error only when they could have turned its verdict. */
function statusOfRepeats(trials: readonly Outcome[], critical: boolean): CaseResult['status'] {
  const counted = trials.length - countOf(trials, 'skipped');
  if (counted === 0) return 'skipped';
  const needed = critical ? counted : Math.floor(counted / 2) + 1;
  const passes = countOf(trials, 'passed');
  if (passes >= needed) return 'passed';
  return passes + countOf(trials, 'error') >= needed ? 'error' : 'failed';
}

function verdictOf(
  trials: readonly TrialResult[],
  plan: Plan,
  critical: boolean,
): Pick<CaseResult, 'status' | 'score' | 'passRate'> {
  if (plan.repeat === 1)
    return { status: statusAfterRetries(trials, critical), score: trials.at(-1)?.score ?? null };
  const judged = trials.filter(({ status }) => status === 'passed' || status === 'failed');
  const count = { passes: countOf(judged, 'passed'), trials: judged.length };
  return {
    status: statusOfRepeats(trials, critical),
    score: mean(judged.map(({ score }) => score)),
    ...(judged.length > 0 && { passRate: { ...count, ...wilsonInterval(count) } }),
  };
}

/** A case that still wants a trial has no verdict. `notRun` says why that trial was not played. */
export function judgeCase(
  identity: CaseIdentity,
  trials: TrialResult[],
  plan: Plan,
  notRun = 'The run ended first.',
): CaseResult {
  const { key, id, file, line, description, agent, model, variant, critical, definition, fingerprint } =
    identity;
  const usages = trials.flatMap((trial) => [trial, trial.judgeUsage ?? [], trial.userUsage ?? []].flat());
  return {
    key,
    id,
    file,
    line,
    description,
    agent,
    model,
    variant,
    critical,
    ...(wantsAnotherTrial(trials, plan, critical)
      ? { status: 'error', score: null, notRun }
      : verdictOf(trials, plan, critical)),
    ...sumUsage(usages),
    durationMs: trials.reduce((sum, { durationMs }) => sum + durationMs, 0),
    reused: false,
    definition,
    unnamed: identity.unnamed,
    fingerprint,
    details: detailsName(identity),
    trials,
  };
}
