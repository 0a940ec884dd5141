import { readResults } from '../results/store.js';
import type { GateSettings, Results } from '../results/summary.js';
import { compareWithBaseline } from '../verdict/comparison.js';
import { judgeSuite } from '../verdict/suite.js';

/** The parts of the gate that can be applied anew to finished cases. */
export const SUITE_LIMITS = ['threshold', 'minPassRate', 'failOnFlaky'] as const;
export type SuiteLimits = Partial<Pick<GateSettings, (typeof SUITE_LIMITS)[number]>>;

/** For a limit that nobody asked for, a saved run keeps its own. */
export function limitsIn(asked: SuiteLimits): SuiteLimits {
  return Object.fromEntries(SUITE_LIMITS.flatMap((name) => (name in asked ? [[name, asked[name]]] : [])));
}

/** The results at `headPath` as if `basePath` had been their baseline. Writes nothing. */
export function compareResults(basePath: string, headPath: string, limits: SuiteLimits = {}): Results {
  const baseline = { results: readResults(basePath), source: basePath };
  const { folder, summary, readDetails } = readResults(headPath);
  const header = { ...summary, gate: { ...summary.gate, ...limits } };
  const comparison = compareWithBaseline({ header, cases: summary.cases, readDetails }, baseline);
  return {
    folder,
    summary: judgeSuite(comparison.header, comparison.cases, comparison.baseline),
    readDetails(result) {
      const details = readDetails(result);
      return details && { ...details, baseline: comparison.earlierTrial(result) };
    },
  };
}
