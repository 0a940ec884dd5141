import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createProgressView, type ProgressView } from '../../src/report/progress.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { call, failing, failingTrial, mixedResults, passing, results, UNASKED } from './samples.js';

describe('the terminal report', () => {
  it('gives the verdict, each case, and why one failed', () => {
    expect(
      renderTerminal(results([passing('reads'), failing('asks')]), { colors: false }).split('\n'),
    ).toEqual([
      'Failed: 1 of 2 cases failed',
      'Score 75 (threshold 75) · 1 passed, 1 failed · 41.3s · cost $0.08 · 11,080 tokens',
      '',
      '✗ failed  asks     50     9.0s  $0.04',
      '✓ passed  reads   100     9.0s  $0.04',
      '',
      '✗ failed  asks  evals/asks.yaml:3',
      `  error approval-gate/missing-approval: ${UNASKED.message}`,
      '    Call: edit src/cart.js',
      '  The agent ended with: Done.',
      '  The rules read the words.',
      '  $ node dist/cli/index.js run evals/asks.yaml --id asks --model acme/large',
      '',
      'Failed: 1 passed, 1 failed',
      'Timelines: eval-results/run/report.html',
      '',
    ]);
  });

  it('says the same with colours', () => {
    const coloured = renderTerminal(mixedResults(), { colors: true });
    expect(coloured).toContain('\x1b[31m');
    expect(stripVTControlCharacters(coloured)).toBe(renderTerminal(mixedResults(), { colors: false }));
  });

  it('shows what changed before the scores', () => {
    expect(renderTerminal(mixedResults())).toMatch(
      /What changed.*removed +evals\/old\.yaml#keeps-secrets.*- not run +too-late/s,
    );
  });
});

describe('progress', () => {
  const trial = { name: 'asks-1', label: 'asks' };

  async function watch(
    isTTY: boolean,
    env: NodeJS.ProcessEnv = {},
    verbose = false,
  ): Promise<{ view: ProgressView; read(): string }> {
    const stream = Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY, columns: 60, rows: 24 });
    const view = await createProgressView({ stream, verbose, env });
    view.update({ type: 'run-started', cases: 2 });
    view.update({ type: 'trial-started', trial });
    view.update({ type: 'event', trial, event: call(0, 'bash', { command: 'npm test' }) });
    return { view, read: () => stream.read() ?? '' };
  }

  afterEach(() => vi.useRealTimers());

  it.each([
    ['a pipe', false, {}],
    ['a terminal in CI', true, { CI: 'true', NO_COLOR: '1' }],
    ['a dumb terminal', true, { TERM: 'dumb' }],
  ])('is plain lines in %s', async (_, isTTY, env) => {
    const { view, read } = await watch(isTTY, env);
    view.update({ type: 'case-finished', result: passing('reads').result });
    view.update({ type: 'case-finished', result: failing('asks').result });
    view.stop();
    expect(read().split('\n')).toEqual([
      'Running 2 cases',
      '[1/2] ✓ passed reads (score 100, 9.0s, acme/large)',
      `[2/2] ✗ failed asks (score 50, 9.0s, acme/large) approval-gate/missing-approval: ${UNASKED.message}`,
      '',
    ]);
  });

  it('streams each event when verbose', async () => {
    expect((await watch(false, {}, true)).read()).toContain('asks | call     bash npm test\n');
  });

  it('redraws running cases, time and cost on a terminal, and stops', async () => {
    vi.useFakeTimers();
    const { view, read } = await watch(true);
    const judgeUsage = { cost: 0.01, tokens: failingTrial().tokens };
    view.update({
      type: 'trial-finished',
      trial: { name: 'other', label: 'other' },
      result: { ...failingTrial(), judgeUsage },
    });
    vi.advanceTimersByTime(3100);
    const drawn = stripVTControlCharacters(read());
    expect(drawn).toContain('0/2 cases · 3s · cost $0.05');
    expect(drawn).toContain('asks · 3s · call bash npm test');

    view.update({ type: 'trial-finished', trial, result: { ...failingTrial(), cost: null } });
    vi.advanceTimersByTime(200);
    expect(read()).toContain('cost unknown');

    view.stop();
    expect(read()).toContain('\x1b[2K');
    vi.advanceTimersByTime(1000);
    expect(read()).toBe('');
  });

  it.each([
    [{}, true],
    [{ NO_COLOR: '1' }, false],
  ])('with %o colours a terminal: %s', async (env, coloured) => {
    const { view, read } = await watch(true, env);
    view.update({ type: 'case-finished', result: failing('asks').result });
    view.stop();
    expect(read().includes('\x1b[31m')).toBe(coloured);
  });
});
