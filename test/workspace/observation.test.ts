import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { neededObservations } from '../../src/evaluators/lookup.js';
import { observeFiles } from '../../src/workspace/observation.js';
import { createProject } from '../support/project.js';
import { evaluationOf, recordingOf, specOf, write } from '../support/timelines.js';

const folder = createProject({
  'a.log': 'started',
  'src/a.js': '// MIT\nconsole.log(1)',
  'src/deep/b.js': '// MIT',
  'src/logo.png': new Uint8Array([0, 1]),
  'app/[id]/page.tsx': 'page',
  'app/(shop)/[...slug]/view.tsx': 'view',
  'app/i/page.tsx': 'other',
  'node_modules/x/c.tmp': '',
  '.git/d.tmp': '',
});
symlinkSync(createProject({ 'secret.key': 'secret' }), join(folder, 'outside'));

function checked(spec, observedFor = spec) {
  const observed = { ...observeFiles(folder, neededObservations([observedFor])), commands: [] };
  return { ...evaluationOf(spec, recordingOf([write('a.log')], { observed })), observed };
}
const outcome = (path, tests) => specOf('outcome', { files: { [path]: tests } });

it.each([
  ['*.log', { absent: true }, 'a.log exists'],
  ['./*.log', { exists: false }, 'a.log exists'],
  ['[a-c].log', { absent: true }, 'a.log exists'],
  ['{a,b}.log', { absent: true }, 'a.log exists'],
  ['*.js', { absent: true }, undefined],
  ['**/*.js', { exists: true }, undefined],
  ['*.md', { exists: true }, 'no file matches'],
  ['src/**/*.js', { contains: ['MIT'], matches: ['^// '] }, undefined],
  ['src/**', { contains: ['MIT'] }, undefined],
  ['src/**/*.js', { contains: ['console'] }, 'src/deep/b.js holds "// MIT"'],
  ['src/**/*.js', { notContains: ['console'] }, 'src/a.js holds'],
  ['*.md', { notContains: ['x'] }, 'no file matches'],
  ['src/*.png', { notContains: ['x'] }, 'no text file matches'],
  ['*.log', { unchanged: true }, 'a.log was changed'],
  ['src/[name].js', { exists: true }, 'it does not exist'],
  ['src/[name].js', { absent: true }, undefined],
  ['app/[id]/page.tsx', { contains: ['page'] }, undefined],
  ['app/(shop)/[...slug]/*.tsx', { contains: ['view'] }, undefined],
  ['**/*.tmp', { absent: true }, undefined],
  ['node_modules/**/*.tmp', { absent: true }, 'node_modules/x/c.tmp exists'],
  ['outside/*.key', { contains: ['secret'] }, 'no file matches'],
])('%s %j: %s', (path, tests, found) => {
  const { status, violations } = checked(outcome(path, tests));
  expect(violations.map(({ message }) => message)).toEqual(
    found ? [expect.stringContaining(`but ${found}`)] : [],
  );
  expect(status).toBe(found ? 'failed' : 'passed');
});

it('points at the call that made a file which should be absent', () => {
  expect(checked(outcome('*.log', { absent: true })).violations).toMatchObject([{ call: 'write a.log' }]);
});

it('takes globs in contentExpectations', () => {
  const spec = specOf('behavior', {
    contentExpectations: [{ filePath: '**/*.js', mustNotContain: ['console'] }],
  });
  expect(checked(spec).violations).toMatchObject([{ type: 'content-mismatch' }]);
});

it('saves no text that nothing checks, and judges none that was not saved', () => {
  const { observed, status } = checked(
    outcome('*.log', { notContains: ['x'] }),
    outcome('*.log', { exists: true }),
  );
  expect(JSON.stringify(observed)).not.toContain('started');
  expect(status).toBe('skipped');
});

it('finds what the trial wrote into a dependency folder, unless git ignores it', () => {
  const spec = outcome('**/*.tmp', { absent: true });
  const { observed } = checked(spec);
  const added = { path: 'node_modules/x/c.tmp', kind: 'added', binary: false };
  const status = (change) => evaluationOf(spec, recordingOf([], { observed, fileChanges: [change] })).status;
  expect([status({ ...added, content: '' }), status(added)]).toEqual(['failed', 'passed']);
});

it('takes a file whose name looks like a glob alone', () => {
  const spec = outcome('app/[id]/page.tsx', { unchanged: true });
  const recording = recordingOf([write('app/i/page.tsx')], { observed: checked(spec).observed });
  expect(evaluationOf(spec, recording).status).toBe('passed');
});
