import type { Usage } from './recording.js';

/** A sum with an unknown cost in it is unknown. */
export function sumUsage(usages: readonly Usage[]): Usage {
  const sum: Usage = { cost: 0, tokens: { input: 0, output: 0, reasoning: 0, cacheRead: 0, cacheWrite: 0 } };
  for (const { cost, tokens } of usages) {
    sum.cost = sum.cost === null || cost === null ? null : sum.cost + cost;
    sum.tokens.input += tokens.input;
    sum.tokens.output += tokens.output;
    sum.tokens.reasoning += tokens.reasoning;
    sum.tokens.cacheRead += tokens.cacheRead;
    sum.tokens.cacheWrite += tokens.cacheWrite;
  }
  return sum;
}
