import { respell } from '../input/suggestion.js';
import { readResults } from '../results/store.js';
import type { GateSettings, Results } from '../results/summary.js';
import { compareWithBaseline } from '../verdict/comparison.js';
import { judgeSuite } from '../verdict/suite.js';

/** The parts of the gate that can be applied anew to finished cases. */
export type SuiteLimits = Partial<Pick<GateSettings, 'threshold' | 'minPassRate' | 'failOnFlaky'>>;

/** Of the loaded settings, the limits that the user gave by flag or input. For the rest a saved run keeps its own. */
export function givenLimits(given: Record<string, unknown>, settings: Required<SuiteLimits>): SuiteLimits {
  const names = Object.keys(given).filter((name) => given[name] !== undefined && given[name] !== '');
  const limits = (['threshold', 'minPassRate', 'failOnFlaky'] as const).filter((limit) =>
    respell(limit, names),
  );
  return Object.fromEntries(limits.map((limit) => [limit, settings[limit]]));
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
