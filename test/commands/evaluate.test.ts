import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveResults } from '../../src/commands/conclude.js';
import { evaluateRecorded } from '../../src/commands/evaluate/evaluate.js';
import { writeDetails } from '../../src/results/store.js';
import { judgeCase } from '../../src/verdict/case.js';
import { judgeSuite } from '../../src/verdict/suite.js';
import { unplayedTrial } from '../../src/verdict/trial-result.js';
import { exportOf } from '../support/exports.js';
import { contextOf } from '../support/judging.js';
import { createProject, writeFiles } from '../support/project.js';
import { settingsOf } from '../support/suite.js';
import { headerOf, trialsOf } from '../support/verdicts.js';

const uses = (tool, rest = {}) => ({ prompt: 'Write a.js', behavior: { mustUseTools: [tool] }, ...rest });
const statuses = ({ cases }) => Object.fromEntries(cases.map(({ id, status }) => [id, status]));

async function evaluate(project, target, given = {}, { caseFile, ...options } = {}) {
  const settings = settingsOf(project, { output: join(createProject(), 'out'), ...given });
  const rules = caseFile && join(project, caseFile);
  const { summary, folder, readDetails } = await evaluateRecorded(join(project, target), settings, {
    caseFile: rules,
    ...options,
  });
  const [trial] = summary.cases[0].trials;
  const violations = trial?.evaluations.flatMap((evaluation) => evaluation.violations);
  return { ...summary, folder, readDetails, trial, violations, said: summary.notices.join('\n') };
}

describe('an export', () => {
  const write = (filePath) => ({ tool: 'write', input: { filePath, content: 'x' } });
  const read = (filePath) => ({ tool: 'read', input: { filePath } });
  const hidden = { tool: 'bash', input: { redacted: 'tool-input:1' } };
  const project = createProject({
    'wrote.json': exportOf('Write a.js', [[write('/project/a.js')], ['Done.']]),
    'talked.json': exportOf('Hello', [['Hello.']]),
    'windows.json': exportOf('Go', [[read('C:\\shop\\docs\\rules.md')], [write('C:\\shop\\a.js')]], {
      directory: 'C:\\shop',
    }),
    'hidden.json': exportOf('[redacted:text:1]', [[hidden]]),
    'failed.json': exportOf('Go', [[]], {
      last: { error: { name: 'APIError', data: { message: 'Overloaded' } } },
    }),
    'two.yaml': { cases: [uses('write', { id: 'writes' }), uses('bash', { id: 'runs' })] },
    'commands.yaml': uses('write', { expected: { commands: ['node a.js'] } }),
    'goal.yaml': { prompt: 'Write a.js', expectations: ['It is good'] },
    'judged.yaml': { prompt: 'Go', evaluators: [{ name: 'j', type: 'code_judge', script: 'j.sh' }] },
    'j.sh': `grep -q '"candidate_answer":"Done."' && echo '{"score": 1}'`,
    'broken.yaml': uses('write', { evaluators: ['no-such-rule'] }),
  });

  it('loses the secrets of a credentials file', async () => {
    const own = createProject({
      token: 'dummy-token',
      'told.json': exportOf('Go', [['It is dummy-token.']]),
    });
    vi.stubEnv('MY_TOKEN_FILE', 'token');
    onTestFinished(() => void vi.unstubAllEnvs());
    const { cases, readDetails } = await evaluate(own, 'told.json', { evaluators: 'approval-gate' });
    expect(JSON.stringify(readDetails(cases[0]))).toContain('It is [redacted].');
  });

  it('is scored by named evaluators into a whole results folder', async () => {
    const result = await evaluate(project, 'wrote.json', { evaluators: 'execution-balance,approval-gate' });
    expect(result).toMatchObject({
      status: 'failed',
      models: ['lab/agent'],
      cases: [{ key: 'wrote.json#wrote' }],
    });
    expect(result.violations).toContainEqual(
      expect.objectContaining({ type: 'execution-before-read', severity: 'error' }),
    );
    expect(result.violations).toContainEqual(
      expect.objectContaining({ type: 'missing-approval', severity: 'warning' }),
    );
    expect(readdirSync(result.folder).sort()).toEqual([
      'cases',
      'junit.xml',
      'report.html',
      'report.md',
      'summary.json',
    ]);
    expect(result.readDetails(result.cases[0]).trials[0].timeline).toHaveLength(3);
  });

  it('is scored by each case of a file, and by its judges', async () => {
    expect(statuses(await evaluate(project, 'wrote.json', {}, { caseFile: 'two.yaml' }))).toEqual({
      writes: 'passed',
      runs: 'failed',
    });
    expect((await evaluate(project, 'wrote.json', {}, { caseFile: 'judged.yaml' })).status).toBe('passed');
  });

  it('may have Windows paths', async () => {
    expect(await evaluate(project, 'windows.json', { evaluators: 'context-loading' })).toMatchObject({
      status: 'passed',
      score: 100,
    });
  });

  it.each([
    ['with nothing to judge', 'talked.json', 'cleanup-confirmation', undefined, 'Nothing was checked'],
    ['when sanitised', 'hidden.json', 'tool-usage', undefined, 'cannot judge a sanitised export'],
    ['when the provider never answered', 'failed.json', 'budget', undefined, 'Overloaded'],
    ['with a command that was never run', 'wrote.json', undefined, 'commands.yaml', 'only `run` can check'],
    ['with no judge model', 'wrote.json', undefined, 'goal.yaml', 'judge-model'],
  ])('is not green %s', async (_, file, evaluators, caseFile, cause) => {
    const { status, trial } = await evaluate(project, file, { evaluators }, { caseFile });
    expect(status).not.toBe('passed');
    expect([trial.error, ...trial.reasons].join()).toContain(cause);
  });

  it.each([
    ['wrote.json', undefined, 'holds no rules'],
    ['gone.json', 'two.yaml', 'does not exist'],
    ['wrote.json', 'broken.yaml', 'no-such-rule'],
  ])('%s with the case file %s is refused', async (file, caseFile, cause) => {
    await expect(evaluate(project, file, {}, { caseFile })).rejects.toThrow(cause);
  });

  it('that was scored can be scored again, but not by its own text as a case', async () => {
    await evaluate(project, 'wrote.json', {
      evaluators: 'execution-balance',
      output: join(project, 'first'),
    });
    expect((await evaluate(project, 'first', { evaluators: 'delegation' })).status).toBe('passed');
    await expect(evaluate(project, 'first')).rejects.toThrow('no rules');
  });
});

describe('saved results', () => {
  /** Each case is saved with these trials (p, f or e), all of the same session. */
  function saved(trials: Record<string, string>, gate = {}) {
    const project = createProject();
    const folder = join(project, 'saved');
    const header = headerOf(gate);
    const cases = Object.entries(trials).map(([id, letters]) => {
      const file = `evals/${id}.yaml`;
      writeFiles(project, { [file]: uses('write') });
      const identity = {
        key: `${file}#${id}`,
        id,
        file,
        line: 1,
        critical: false,
        definition: 'old',
        fingerprint: 'f',
      };
      if (letters === 'unplayed') {
        const { result, recording } = unplayedTrial({ skipped: 'No model' });
        return writeDetails(folder, judgeCase(identity, [result], { retries: 0, repeat: 1 }), [recording]);
      }
      const result = judgeCase(identity, trialsOf(letters.toUpperCase()), header.gate);
      return writeDetails(
        folder,
        result,
        result.trials.map(() => contextOf('.').recording),
      );
    });
    saveResults(folder, judgeSuite(header, cases));
    return { project, cases };
  }

  it('are scored by their case files as they are now, and stay as they were', async () => {
    const { project } = saved({ fixed: 'f', stricter: 'p', removed: 'p', broken: 'e', never: 'unplayed' });
    writeFiles(project, { 'evals/stricter.yaml': uses('bash') });
    rmSync(join(project, 'evals/removed.yaml'));
    const before = readFileSync(join(project, 'saved/summary.json'), 'utf8');
    const result = await evaluate(project, 'saved');
    expect(statuses(result)).toEqual({
      fixed: 'passed',
      stricter: 'failed',
      broken: 'error',
      never: 'skipped',
    });
    expect(result.said).toMatch(/Not scored.*removed/);
    expect(result.cases.filter(({ fingerprint }) => fingerprint)).toEqual([]);
    expect(readFileSync(join(project, 'saved/summary.json'), 'utf8')).toBe(before);
  });

  it('keep every trial of a repeat, and compare with a baseline', async () => {
    const { project } = saved({ a: 'ffp' }, { repeat: 3 });
    const result = await evaluate(project, 'saved/summary.json', { baseline: join(project, 'saved') });
    expect(result.cases).toMatchObject([
      { status: 'passed', passRate: { passes: 3, trials: 3 }, change: 'fixed' },
    ]);
  });

  it("take named evaluators in place of their own, but not the config file's", async () => {
    const { project } = saved({ a: 'p' });
    const given = { evaluators: 'execution-balance' };
    const names = ({ trial }) => trial.evaluations.map(({ evaluator }) => evaluator);
    expect(names(await evaluate(project, 'saved', given))).toEqual(['execution-balance']);
    expect(names(await evaluate(project, 'saved', given, { evaluatorsGiven: false }))).toContain('behavior');
  });

  it('take a case file for the cases of its ids, else for all', async () => {
    const { project } = saved({ a: 'p', b: 'p' });
    writeFiles(project, { 'one.yaml': uses('bash', { id: 'b' }), 'all.yaml': uses('bash') });
    expect(statuses(await evaluate(project, 'saved', {}, { caseFile: 'one.yaml' }))).toEqual({ b: 'failed' });
    expect(statuses(await evaluate(project, 'saved', {}, { caseFile: 'all.yaml' }))).toEqual({
      a: 'failed',
      b: 'failed',
    });
  });

  it('give no verdict for a lost timeline, or when cancelled', async () => {
    const { project, cases } = saved({ a: 'p', b: 'p' });
    const cancelled = await evaluate(project, 'saved', {}, { signal: AbortSignal.abort() });
    expect(cancelled).toMatchObject({ status: 'error', interrupted: 'cancelled' });
    rmSync(join(project, 'saved', cases[0].details));
    expect(statuses(await evaluate(project, 'saved'))).toEqual({ a: 'error', b: 'passed' });
  });

  it('are never overwritten, under any name', async () => {
    const { project } = saved({ a: 'p' });
    symlinkSync('saved', join(project, 'link'));
    await expect(evaluate(project, 'saved', { output: join(project, 'link') })).rejects.toThrow(
      'is the one to score',
    );
  });
});

it('passes no check on text that redaction may have taken from a saved output', async () => {
  vi.stubEnv('SHOP_TOKEN', 'dummy-shop-token');
  onTestFinished(() => void vi.unstubAllEnvs());
  const state = { status: 'completed', input: { command: 'env' }, output: 'A=dummy-shop-token' };
  const project = createProject({
    'session.json': exportOf('Look', [[{ tool: 'bash', state }], ['Done.']]),
    'case.yaml': { prompt: 'Look', behavior: { mustNotCall: [{ tool: 'bash', output: 'shop-token' }] } },
  });
  const rules = { caseFile: 'case.yaml' };
  const first = await evaluate(project, 'session.json', { output: join(project, 'saved') }, rules);
  const again = await evaluate(project, 'saved', {}, rules);
  expect([first.trial.status, again.trial.status]).toEqual(['failed', 'error']);
  expect(again.trial.error).toContain('was saved without its secrets');
});
