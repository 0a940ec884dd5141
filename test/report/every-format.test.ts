import { describe, expect, it } from 'vitest';
import { formatCost, formatDuration, formatScore } from '../../src/report/format.js';
import { renderHtml } from '../../src/report/html.js';
import { renderJunit } from '../../src/report/junit.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderTerminal } from '../../src/report/terminal.js';
import type { Results } from '../../src/results/summary.js';
import { evaluation, failing, failingTrial, HASTY, passing, results, sample, trial } from './samples.js';

describe.each<[string, (run: Results) => string]>([
  ['Markdown', renderMarkdown],
  ['the terminal', renderTerminal],
  ['JUnit', renderJunit],
  ['HTML', (run) => renderHtml(run).replace(/<script type="module">.*?<\/script>/s, '')],
])('%s', (_, render) => {
  it('says that the model scripted was used, and only then', () => {
    expect(render(results([passing('a')], { models: ['scripted'] }))).toContain(
      'says nothing about a real model',
    );
    expect(render(results([passing('a')]))).not.toContain('scripted');
  });

  it('says why the shell was not sandboxed', () => {
    const sandbox = { confined: false, reason: 'bwrap is missing' };
    expect(render(results([passing('a')], { sandbox }))).toContain('was not sandboxed: bwrap is missing.');
  });

  it('shows an unknown cost as unknown', () => {
    const output = render(results([sample('a', [trial([evaluation('rule')], { cost: null })])]));
    expect(output).toContain('unknown');
    expect(output).not.toContain('$0');
  });

  it('renders a run with no cases', () => {
    expect(render(results([]))).toContain('There were no cases');
  });

  it('repeats no saved flag that could name another program', () => {
    const rerunFlags = [
      '--opencode-path',
      'theirs',
      '--fail-on-flaky',
      '--opencode-path=x',
      '--model',
      'a/b',
    ];
    const output = render(results([failing('a')], { rerunFlags }));
    expect(output).toContain('--id a --fail-on-flaky=--opencode-path=x --model a/b');
    expect(output).not.toContain('theirs');
  });

  it('offers no rerun of a session that was read from an export', () => {
    const exported = sample('a', [failingTrial()], [{ ...HASTY, source: 'export' }]);
    expect(render(results([failing('a')]))).toContain('node dist/cli/index.js run');
    expect(render(results([exported], { sandbox: undefined }))).not.toContain('node dist/cli/index.js run');
  });
});

it('formats figures without rounding them across a limit', () => {
  expect([74.99, 75, 83.3, 100, null].map(formatScore)).toEqual(['74.9', '75', '83.3', '100', '–']);
  expect([0, 0.00001, 0.0042, 0.1, 0.125, 12.3, null].map(formatCost).join(' ')).toBe(
    '$0.00 <$0.0001 $0.0042 $0.10 $0.125 $12.30 unknown',
  );
  expect([12, 999.7, 59_990, 3_725_000].map(formatDuration)).toEqual(['12ms', '1.0s', '1m 0s', '1h 2m']);
});
