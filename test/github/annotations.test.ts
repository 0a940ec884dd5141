import { expect, it } from 'vitest';
import { caseAnnotations } from '../../src/github/annotations.js';
import { judgeSuite } from '../../src/verdict/suite.js';
import { caseOf, headerOf } from '../support/verdicts.js';

const cases = [
  caseOf('fine', 'P'),
  caseOf('unsteady', 'FP', { retries: 1 }),
  caseOf('broken', 'E'),
  caseOf('known', 'F'),
  caseOf('worse', 'PPF', { repeat: 3, change: 'regressed' }),
];
cases[3].trials[0].reasons = ['approval-gate: Wrote unasked.', 'The score is too low.'];
cases[3].trials[0].reasonKinds = ['finding', 'score'];
const annotate = (gate = {}) => caseAnnotations(judgeSuite(headerOf(gate), cases), '');

it('puts regressions first and gives each reason once', () => {
  const violation = 'approval-gate/missing-approval: Wrote unasked.';
  expect(annotate().errors).toMatchObject([
    { file: 'evals/worse.yaml', title: 'worse regressed', message: `2 of 3 trials passed.\n${violation}` },
    { title: 'known failed', message: `${violation}\nThe score is too low.` },
    { title: 'broken has no verdict', message: expect.stringContaining('The provider answered 500.') },
  ]);
});

it('makes a flaky case a warning, unless it fails the gate', () => {
  const flaky = { title: 'unsteady passed only on a retry' };
  expect(annotate().warnings).toMatchObject([flaky]);
  expect(annotate({ failOnFlaky: true })).toMatchObject({ errors: [{}, {}, {}, flaky], warnings: [] });
});
