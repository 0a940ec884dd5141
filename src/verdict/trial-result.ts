import type { TrialResult } from '../results/summary.js';
import type { Recording, Usage } from '../timeline/recording.js';
import { sumUsage } from '../timeline/usage.js';
import { type TrialVerdict, verdictOf } from './trial.js';

export interface Trial {
  result: TrialResult;
  recording: Recording;
}

/** `judge` and `user` hold what each call of those models spent. */
export function trialResultOf(
  verdict: TrialVerdict,
  { durationMs, cost, tokens }: Pick<Recording, 'durationMs' | 'cost' | 'tokens'>,
  { judge = [], user = [] }: { judge?: Usage[]; user?: Usage[] } = {},
): TrialResult {
  return {
    ...verdict,
    durationMs,
    cost,
    tokens,
    ...(judge.length > 0 && { judgeUsage: sumUsage(judge) }),
    ...(user.length > 0 && { userUsage: sumUsage(user) }),
  };
}

/** A trial in which no agent ran. */
export function unplayedTrial(why: { error: string } | { skipped: string }): Trial {
  const recording: Recording = {
    ...sumUsage([]),
    durationMs: 0,
    source: 'live',
    timeline: [],
    fileChanges: [],
  };
  const verdict: TrialVerdict =
    'error' in why
      ? { ...verdictOf('error', null, [], []), error: why.error, errorKind: 'session' }
      : verdictOf('skipped', null, [{ kind: 'skipped', text: why.skipped }], []);
  return { result: trialResultOf(verdict, recording), recording };
}
