import { describe, expect, it } from 'vitest';
import { judgeCase, wantsAnotherTrial } from '../../src/verdict/case.js';
import { caseOf, trialsOf } from '../support/verdicts.js';

describe('retries', () => {
  it.each([
    ['', false, true],
    ['P', false, false],
    ['S', false, false],
    ['F', false, true],
    ['FE', false, true],
    ['FFF', false, false],
    ['F', true, false],
    ['E', true, true],
    ['EF', true, false],
  ])('after "%s", critical %s: another trial is %s', (letters, critical, wanted) => {
    expect(wantsAnotherTrial(trialsOf(letters), { retries: 2, repeat: 1 }, critical)).toBe(wanted);
  });

  it.each([
    ['P', 'passed', 100],
    ['FP', 'flaky', 100],
    ['FEP', 'flaky', 100],
    ['EP', 'passed', 100],
    ['FFF', 'failed', 0],
    ['EEF', 'failed', 0],
    ['FFE', 'error', null],
    ['S', 'skipped', null],
    ['FS', 'failed', null],
  ])('%s is %s', (letters, status, score) => {
    const result = caseOf('a', letters, { retries: 2 });
    expect(result).toMatchObject({ status, score });
    expect(result.trials).toHaveLength(letters.length);
    expect(result.notRun).toBeUndefined();
  });

  it('does not rescue a critical case', () => {
    expect(caseOf('a', 'FP', { retries: 2, critical: true }).status).toBe('failed');
  });
});

describe('repeat', () => {
  it('plays every trial and no retry', () => {
    const wants = (letters) => wantsAnotherTrial(trialsOf(letters), { retries: 2, repeat: 3 }, false);
    expect(['PP', 'FF', 'FFF', 'PPE'].map(wants)).toEqual([true, true, false, false]);
  });

  it.each([
    ['PPF', false, 'passed'],
    ['PPFF', false, 'failed'],
    ['PPE', false, 'passed'],
    ['PFE', false, 'error'],
    ['FFE', false, 'failed'],
    ['PEE', false, 'error'],
    ['SSS', false, 'skipped'],
    ['PPP', true, 'passed'],
    ['PPF', true, 'failed'],
    ['PPE', true, 'error'],
  ])('%s, critical %s, is %s', (letters, critical, status) => {
    expect(caseOf('a', letters, { repeat: letters.length, critical }).status).toBe(status);
  });

  it('gives the mean score and the pass rate of the judged trials', () => {
    const { score, passRate } = caseOf('a', 'PPPFE', { repeat: 5 });
    expect(score).toBe(75);
    expect(passRate).toEqual({
      passes: 3,
      trials: 4,
      low: expect.closeTo(0.3006, 4),
      high: expect.closeTo(0.9544, 4),
    });
  });
});

it.each([
  ['', { retries: 0, repeat: 1 }],
  ['F', { retries: 2, repeat: 1 }],
  ['PP', { retries: 0, repeat: 3 }],
])('gives no verdict on "%s" when the run ended before the plan did', (letters, plan) => {
  const result = judgeCase(caseOf('a', 'P'), trialsOf(letters), plan, 'The budget ran out.');
  expect(result).toMatchObject({ status: 'error', score: null, notRun: 'The budget ran out.' });
});

it('adds up what all trials, judges and simulated users cost, and keeps an unknown cost unknown', () => {
  const [failed, passed] = trialsOf('FP');
  const usage = { cost: 1, tokens: passed.tokens };
  const judge = (last) =>
    judgeCase(caseOf('a', 'P'), [{ ...failed, judgeUsage: usage }, last], { retries: 1, repeat: 1 });
  expect(judge({ ...passed, userUsage: usage })).toMatchObject({
    cost: 2.5,
    tokens: { input: 400 },
    durationMs: 2000,
  });
  expect(judge({ ...passed, cost: null }).cost).toBeNull();
});
