import { describe, expect, it } from 'vitest';
import { judgeSuite } from '../../src/verdict/suite.js';
import { caseOf, headerOf } from '../support/verdicts.js';

const passing = (count) => Array.from({ length: count }, (_, index) => caseOf(`ok-${index}`, 'P'));
const verdict = (cases, gate = {}, header = {}) => {
  const { status, reasons } = judgeSuite(headerOf(gate, header), cases);
  return [status, ...reasons];
};

describe('the gate', () => {
  it('fails on the pass rate, with skipped cases aside', () => {
    const cases = [...passing(3), caseOf('bad', 'F'), caseOf('skip', 'S')];
    expect(verdict(cases)).toEqual(['failed', '1 of 4 cases failed']);
    expect(verdict(cases, { minPassRate: 75 })).toEqual(['passed']);
    expect(verdict(cases, { minPassRate: 76 })[1]).toContain('75% is below 76%');
  });

  it('compares the score before it is rounded, and forgives float noise', () => {
    const scored = (...scores) => scores.map((score, index) => caseOf(`c${index}`, 'P', { score }));
    expect(verdict(scored(74.96))).toEqual(['failed', 'The score of 74.96 is below the threshold of 75']);
    expect(verdict(scored(70.1, 70.1, 70.1), { threshold: 70.1 })).toEqual(['passed']);
  });

  it('fails on a critical or regressed case whatever the figures', () => {
    const loose = { threshold: 0, minPassRate: 0 };
    expect(verdict([caseOf('a', 'F')], loose)).toEqual(['passed']);
    expect(verdict([caseOf('a', 'F', { critical: true })], loose)).toEqual([
      'failed',
      '1 critical case failed: a',
    ]);
    expect(verdict([caseOf('a', 'F', { change: 'regressed' })], loose)).toEqual([
      'failed',
      '1 case regressed: a',
    ]);
  });

  it('passes a flaky case unless told not to', () => {
    const cases = [caseOf('a', 'FP', { retries: 1 })];
    expect(verdict(cases)).toEqual(['passed']);
    expect(verdict(cases, { failOnFlaky: true })).toEqual(['failed', '1 case passed only on a retry: a']);
  });
});

describe('green means checked', () => {
  it.each([
    ['no cases', [], {}, 'There were no cases'],
    ['only skipped cases', [caseOf('a', 'S')], {}, 'Every case was skipped, so nothing was checked'],
    ['a case in error', [...passing(9), caseOf('a', 'E')], {}, '1 case ended in an error: a'],
    ['a case that did not run', [...passing(9), caseOf('a', '')], {}, '1 case did not run: a'],
    ['a cancelled run', passing(1), { interrupted: 'cancelled' }, 'The run was cancelled'],
    ['a spent budget', passing(1), { interrupted: 'max-cost' }, 'The run reached max-cost'],
  ])('%s: no verdict', (_, cases, header, reason) => {
    expect(verdict(cases, { threshold: 0, minPassRate: 0 }, header)).toEqual(['error', reason]);
  });

  it('lets a shard be empty', () => {
    expect(verdict([], {}, { shard: { index: 3, count: 3, suite: 'x', cases: 2 } })).toEqual(['passed']);
  });
});

it('counts each case once, and not what a reused one cost', () => {
  const cases = [caseOf('a', 'P', { reused: true }), caseOf('b', 'FP', { retries: 1 }), caseOf('c', 'F')];
  expect(judgeSuite(headerOf(), cases)).toMatchObject({
    score: 66.7,
    passRate: 66.7,
    totals: { cases: 3, passed: 1, flaky: 1, failed: 1, error: 0, skipped: 0, cost: 0.75, agentCost: 0.75 },
  });
});

it('puts models side by side only when they played the same cases', () => {
  const first = caseOf('a', 'P', { model: 'lab/one' });
  expect(judgeSuite(headerOf(), [first, caseOf('b', 'F', { model: 'lab/two' })]).byModel).toBeUndefined();
  expect(judgeSuite(headerOf(), [first, caseOf('a', 'F', { model: 'lab/two' })]).byModel).toEqual([
    { model: 'lab/one', score: 100, passRate: 100, cost: 0.25, durationMs: 1000 },
    { model: 'lab/two', score: 0, passRate: 0, cost: 0.25, durationMs: 1000 },
  ]);
});
