import * as z from 'zod';
import { sumUsage } from '../timeline/usage.js';

/** A summary that another program wrote or cut down. None of ours lacks `gate`. */
const foreignSummary = z.looseObject({
  gate: z.never().optional(),
  threshold: z.number(),
  totals: z.looseObject({}),
  cases: z.array(z.looseObject({ trials: z.array(z.looseObject({})) })),
});

/** Fills in a summary that has only the essential fields. Anything else is returned as it is. */
export function completeSummary(data: unknown): unknown {
  const { data: given } = foreignSummary.safeParse(data);
  if (!given) return data;
  const { tokens } = sumUsage([]);
  return {
    passRate: null,
    startedAt: new Date(0).toISOString(),
    durationMs: 0,
    rerunFlags: [],
    notices: [],
    ...given,
    git: null,
    versions: { tool: 'unknown', opencode: null },
    models: [],
    gate: {
      threshold: given.threshold,
      minPassRate: 100,
      failOnViolation: 'error',
      failOnFlaky: false,
      retries: 0,
      repeat: 1,
    },
    totals: { agentCost: null, judgeCost: null, userCost: null, tokens, ...given.totals },
    cases: given.cases.map((result) => ({
      line: 1,
      critical: false,
      cost: null,
      tokens,
      durationMs: 0,
      reused: false,
      definition: '',
      ...result,
      trials: result.trials.map((trial) => ({ tokens, reasons: [], ...trial })),
    })),
  };
}
