import { readResults } from '../results/store.js';
import type { Results } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import { compareWithBaseline } from '../verdict/comparison.js';
import { judgeSuite } from '../verdict/suite.js';

/** The parts of the gate that can be applied anew to finished cases. For one that is absent, they keep their own. */
export type SuiteLimits = Partial<SettingsFor<'limit'>>;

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
