import { mean, rounded } from './score.js';
import type { CaseResult } from './summary.js';

interface Figures {
  score: number | null;
  cost: number | null;
}

/** The baseline's figures and this run's, both over the cases that the two have in common. */
export function likeForLike(cases: readonly CaseResult[]): {
  before: Figures;
  after: Figures;
  cases: number;
} {
  const pairs = cases.flatMap((after) => (after.baseline ? { before: after.baseline, after } : []));
  const scored = pairs.filter(({ before, after }) => before.score !== null && after.score !== null);
  const figures = (side: 'before' | 'after'): Figures => {
    const costs = pairs.map((pair) => pair[side].cost);
    return {
      score: rounded(mean(scored.map((pair) => pair[side].score))),
      cost: costs.includes(null) ? null : costs.reduce<number>((sum, cost) => sum + (cost ?? 0), 0),
    };
  };
  return { before: figures('before'), after: figures('after'), cases: pairs.length };
}
