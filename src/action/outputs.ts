import type { Results } from '../results/summary.js';

export const OUTPUTS = {
  passed: '`true` when the gate passed, else `false`',
  status: '`passed`, `failed`, or `error` when there is no verdict',
  score: "The suite's score, 0 to 100",
  'pass-rate': 'The share of cases that passed, 0 to 100',
  regressions: 'The number of cases that regressed against the baseline',
  cost: 'Dollars that the run spent; empty when a price is unknown',
  'results-path': 'The results folder',
  'comment-url': 'The pull request comment; empty when there is none',
};

type Outputs = Record<
  Exclude<keyof typeof OUTPUTS, 'comment-url'>,
  string | number | boolean | null | undefined
>;

/** With no results, those of a run that could not start. */
export function outputsOf(results: Results | undefined): Outputs {
  const summary = results?.summary;
  const cost = summary?.totals.cost;
  return {
    passed: summary?.status === 'passed',
    status: summary?.status ?? 'error',
    score: summary?.score,
    'pass-rate': summary?.passRate,
    regressions: summary?.cases.filter(({ change }) => change === 'regressed').length,
    cost: typeof cost === 'number' ? Number(cost.toFixed(6)) : undefined,
    'results-path': results?.folder,
  };
}
