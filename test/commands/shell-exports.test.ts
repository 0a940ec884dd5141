import { join } from 'node:path';
import { expect, it } from 'vitest';
import { evaluateRecorded } from '../../src/commands/evaluate/evaluate.js';
import { exportOf } from '../support/exports.js';
import { createProject } from '../support/project.js';
import { ran } from '../support/sessions.js';
import { settingsOf } from '../support/suite.js';

const touched = ['a', 'b', 'c', 'd'].map((name) => `$TMPDIR/n/${name}`).join(' ');

it.each([
  ['formatter-is-a-change', 'stop-on-failure', true, [ran('sh lint.sh', 1), ran('npm run format')]],
  ['null-redirect-is-no-change', 'execution-balance', false, [ran('git --version 2>$null', 1)]],
  [
    'powershell-deletes',
    'cleanup-confirmation',
    true,
    [ran('chmod +x bin/Remove-Item'), ran('PATH="$PWD/bin:$PATH" Remove-Item menu.txt')],
  ],
  ['temp-files-are-not-the-project', 'delegation', false, [ran(`mkdir -p $TMPDIR/n && touch ${touched}`)]],
])('an export is held against its case: %s', async (_, rule, shouldViolate, calls) => {
  const replies = calls.map((call) => [call]);
  const project = createProject({
    'session.json': exportOf('Go.', replies),
    'case.yaml': { prompt: 'Go.', expectedViolations: [{ rule, shouldViolate }] },
  });
  const settings = settingsOf(project, { output: join(project, 'out') });
  const { summary } = await evaluateRecorded(join(project, 'session.json'), settings, {
    caseFile: join(project, 'case.yaml'),
  });
  expect(summary.status).toBe('passed');
});
