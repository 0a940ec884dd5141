import { expect, it } from 'vitest';
import { simulate } from '../../bench/gate.js';
import { ACTION_DEFAULTS } from '../../src/action/inputs.js';
import { chanceOfFall, wilsonInterval } from '../../src/verdict/statistics.js';
import { judgeSuite } from '../../src/verdict/suite.js';
import { caseOf, headerOf } from '../support/verdicts.js';

it("gives the pass^k of tau-bench's published airline run", () => {
  const cases = [14, 12, 10, 4, 10].flatMap((count, passes) =>
    Array.from({ length: count }, (_, n) =>
      caseOf(`${passes}-${n}`, 'P'.repeat(passes).padEnd(4, 'F'), { repeat: 4 }),
    ),
  );
  const { reliability = [] } = judgeSuite(headerOf({ repeat: 4 }), cases);
  expect(reliability.map(({ passAllK }) => passAllK.toFixed(3))).toEqual([
    '0.420',
    '0.273',
    '0.220',
    '0.200',
  ]);
  expect(reliability.map(({ passAtK }) => passAtK.toFixed(3))).toEqual(['0.420', '0.567', '0.660', '0.720']);
});

it.each([
  [0, 10, 0, 0.2775],
  [8, 10, 0.4902, 0.9433],
  [10, 10, 0.7225, 1],
])('has the Wilson interval of %i in %i', (passes, trials, low, high) => {
  expect(wilsonInterval({ passes, trials })).toEqual({
    low: expect.closeTo(low, 4),
    high: expect.closeTo(high, 4),
  });
});

it.each([
  [3, 4, 1, 4, 17 / 70],
  [4, 4, 0, 4, 1 / 70],
  [10, 10, 6, 10, 210 / 4845],
  [1, 5, 5, 5, 1],
  [1000, 1000, 999, 1000, 0.5],
])('has the exact chance of a fall from %i/%i to %i/%i', (a, b, c, d, chance) => {
  expect(chanceOfFall({ passes: a, trials: b }, { passes: c, trials: d })).toBeCloseTo(chance, 8);
});

it("blocks under 1% of harmless changes with the action's defaults, and every case that always fails", () => {
  expect(simulate(ACTION_DEFAULTS, 0.95, 1500).blocked).toBeLessThan(0.01);
  expect(simulate(ACTION_DEFAULTS, 0, 200).blocked).toBe(1);
  expect(simulate({ retries: 0 }, 0.95, 400).blocked).toBeCloseTo(1 - 0.95 ** 20, 1);
});
