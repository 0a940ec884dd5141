import { expect, it } from 'vitest';
import type { Evaluation, Severity } from '../../src/results/evaluation.js';
import { judgeTrial, type TrialFacts } from '../../src/verdict/trial.js';

function scored(score: number | null, rest: Partial<Evaluation> = {}): Evaluation {
  const status = score === null ? 'skipped' : score === 100 ? 'passed' : 'failed';
  return {
    evaluator: 'rule',
    status,
    passed: status !== 'failed',
    score,
    checks: [],
    violations: [],
    evidence: [],
    ...rest,
  };
}

function violated(severity: Severity, rest = {}): Evaluation {
  return scored(100, {
    violations: [{ type: 'fault', severity, message: 'It went wrong.', timestamp: 1, ...rest }],
  });
}

function verdict(evaluations: Evaluation[], facts: Partial<TrialFacts> = {}) {
  return judgeTrial({ evaluations, threshold: 75, failOnViolation: 'error', expectFailure: false, ...facts });
}

it('takes the weighted mean of what was not skipped', () => {
  expect(verdict([scored(100, { weight: 3 }), scored(0), scored(null)])).toMatchObject({
    status: 'passed',
    score: 75,
  });
  expect(verdict([scored(74.99)]).reasons).toEqual(['The score 74.9 is below the threshold of 75.']);
});

it.each([
  ['error', 'error', 'failed'],
  ['warning', 'error', 'passed'],
  ['warning', 'warning', 'failed'],
  ['info', 'warning', 'passed'],
  ['error', 'never', 'passed'],
] as const)(
  'a violation of severity %s under fail-on-violation %s: %s',
  (severity, failOnViolation, status) => {
    expect(verdict([violated(severity)], { failOnViolation }).status).toBe(status);
    expect(verdict([violated(severity, { expected: true })], { failOnViolation }).status).toBe('passed');
  },
);

it("fails on a judge's word, whatever the score", () => {
  expect(verdict([scored(100, { vetoed: true })], { failOnViolation: 'never' }).status).toBe('failed');
});

it('fails when nothing was checked, under any setting', () => {
  const lax = { threshold: 0, failOnViolation: 'never', expectFailure: true } as const;
  for (const evaluations of [[], [scored(null)], [scored(100, { unasked: true, weight: 0 })]]) {
    const judged = verdict(evaluations, lax);
    expect(judged).toMatchObject({ status: 'failed', score: 0 });
    expect(judged.evaluations.at(-1)?.violations).toMatchObject([{ type: 'nothing-checked' }]);
  }
});

it('fails a trial that ran out of time and keeps its evaluations', () => {
  expect(verdict([scored(100)], { stopped: 'timeout', expectFailure: true })).toMatchObject({
    status: 'failed',
    score: 100,
    reasons: ['The agent ran out of time.'],
    evaluations: [{ evaluator: 'rule' }, { violations: [{ type: 'timeout' }] }],
  });
});

it("is an error for a fault that is not the agent's", () => {
  const broken = scored(0, { evaluator: 'judge', status: 'error', reason: 'No JSON.' });
  expect(verdict([scored(100), broken], { expectFailure: true })).toMatchObject({
    status: 'error',
    error: 'judge: No JSON.',
  });
  expect(verdict([scored(100)], { fault: 'The provider failed.' }).status).toBe('error');
});

it('is skipped for want of a judge model, unless a rule fails it', () => {
  const unasked = scored(null, { needsJudgeModel: true, reason: 'No judge.' });
  expect(verdict([unasked, scored(100)])).toMatchObject({
    status: 'skipped',
    score: null,
    reasons: ['No judge.'],
  });
  expect(verdict([unasked, violated('error')]).status).toBe('failed');
});

it('turns the verdict round for a case that is expected to fail', () => {
  const status = (evaluation: Evaluation) => verdict([evaluation], { expectFailure: true }).status;
  expect(verdict([violated('error')], { expectFailure: true })).toMatchObject({
    status: 'passed',
    score: 100,
    evaluations: [{ violations: [{ expected: true }] }],
  });
  expect(status(violated('error', { expected: true }))).toBe('passed');
  expect(status(scored(100))).toBe('failed');
  expect(status(violated('error', { type: 'missing-expected-violation' }))).toBe('failed');
});
