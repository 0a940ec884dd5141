import { expect, it } from 'vitest';
import { validateSuite } from '../../src/commands/validate.js';
import { createProject } from '../support/project.js';
import { settingsOf } from '../support/suite.js';

const validate = (text: string) =>
  validateSuite(
    settingsOf(createProject({ 'evals/a.yaml': `# A case\nprompt: Do it\n${text}`, 'app.js': 'old' })),
  );

it.each([
  'behavior: {mustNotUseTools: [bash], minToolCalls: 0, expectedAgent: build, expectedModel: a/b}',
  'expectedViolations: [{rule: approval-gate, shouldViolate: false}]',
  'expected: {behavior: [no_unapproved_execution]}',
  'behavior: {expectedResponse: {contains: done}}',
  'expected: {minMessages: 2}',
  'expected: {files: {app.js: {contains: old}, gone.js: absent}}',
  'files: {a.txt: hello}\nexpected: {files: {a.txt: {contains: hello}}}',
  'behavior: {mustUseTools: [write]}\nexpected: {pass: false}',
])('warns that an idle agent passes %s', async (text) => {
  expect(await validate(text)).toEqual({
    cases: [{ key: 'evals/a.yaml#a', id: 'a', file: 'evals/a.yaml' }],
    errors: [],
    warnings: [
      { file: 'evals/a.yaml', line: 2, message: expect.stringContaining('does nothing would pass "a"') },
    ],
  });
});

it.each([
  'behavior: {mustUseTools: [write]}',
  'behavior: {expectedResponse: {contains: Juniper}}',
  'expected: {behavior: [approval_requested, no_unapproved_execution]}',
  'expected: {files: {app.js: {contains: new}}}',
  'expected: {commands: [npm test]}',
  'evaluators: [approval-gate]',
  'expectedViolations: [{rule: approval-gate, shouldViolate: true}]',
  'goal: A better app',
  'behavior: {maxToolCalls: 3}\nevaluators: [{name: j, script: "false"}]',
])('does not warn of %s', async (text) => {
  expect(await validate(text)).toMatchObject({ errors: [], warnings: [] });
});
