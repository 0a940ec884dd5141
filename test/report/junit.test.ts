import { expect, it } from 'vitest';
import { renderJunit } from '../../src/report/junit.js';
import type { Results } from '../../src/results/summary.js';
import { parseXml, type Tag, tags, textOf } from './parsed.js';
import { failingTrial, mixedResults, passing, passingTrial, results, sample } from './samples.js';

const read = (run: Results): Tag => parseXml(renderJunit(run));

function outcomes(document: Tag): Record<string, string | undefined> {
  const outcome = (test: Tag): string | undefined =>
    tags(test).find(({ name }) => name !== 'system-out')?.name;
  return Object.fromEntries(tags(document, 'testcase').map((test) => [test.attributes.name, outcome(test)]));
}

it('gives each case its outcome, with counts that add up', () => {
  const document = read(mixedResults());
  expect(outcomes(document)).toStrictEqual({
    'reads-the-docs': undefined,
    'cleans-up': undefined,
    'explains-the-total': undefined,
    'asks-before-editing': 'failure',
    'explains-the-fix': 'failure',
    delegates: 'flakyFailure',
    'provider-down': 'error',
    'too-late': 'error',
    'needs-a-judge': 'skipped',
  });
  expect(tags(document, 'testsuites')[0]?.attributes).toMatchObject({
    tests: '9',
    failures: '2',
    errors: '2',
    skipped: '1',
  });
  expect(tags(document, 'testsuite').reduce((sum, { attributes }) => sum + Number(attributes.tests), 0)).toBe(
    9,
  );
});

it('locates and explains a failure', () => {
  const test = tags(read(mixedResults()), 'testcase')[2] as Tag;
  expect(test.attributes).toMatchObject({ file: 'evals/asks-before-editing.yaml', line: '3', time: '9.000' });
  const [failure] = tags(test, 'failure');
  expect(failure?.attributes.type).toBe('approval-gate/missing-approval');
  expect(textOf(failure)).toContain('Call: edit src/cart.js');
});

it('is not green when the gate fails with no case to blame', () => {
  const document = read(results([passing('a', { score: 60 })]));
  expect(outcomes(document)).toStrictEqual({ gate: 'failure', a: undefined });
  expect(tags(document, 'failure')[0]?.attributes.message).toContain('below the threshold');
});

it('fails a flaky case under fail-on-flaky', () => {
  const gate = { ...results([]).summary.gate, failOnFlaky: true };
  expect(outcomes(read(results([sample('a', [failingTrial(), passingTrial()])], { gate })))).toEqual({
    a: 'failure',
  });
});

it('names the model when several ran, and keeps a name that reads as a value', () => {
  const run = results([passing('true', { model: 'a/x' }), passing('true', { model: 'a/y' })]);
  expect(Object.keys(outcomes(read(run)))).toEqual(['true [a/x]', 'true [a/y]']);
  expect(Object.keys(outcomes(read(results([passing('true')]))))).toEqual(['true']);
});
