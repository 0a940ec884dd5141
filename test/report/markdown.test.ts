import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/input/problem.js';
import { renderFailureMarkdown, renderMarkdown } from '../../src/report/markdown.js';
import type { Results } from '../../src/results/summary.js';
import { parseMarkdown, rowsOf, type Tag, tags, textOf } from './parsed.js';
import {
  BASELINE,
  CAREFUL,
  call,
  evaluation,
  failing,
  HASTY,
  judged,
  LINKS,
  mixedResults,
  passing,
  recording,
  regressed,
  results,
  sample,
  trial,
  UNASKED,
} from './samples.js';

const read = (run: Results): Tag => parseMarkdown(renderMarkdown(run, { limit: 60_000, links: LINKS }));
const texts = (page: Tag, name: string): string[] => tags(page, name).map(textOf);

describe('a comment with one failure', () => {
  const git = { revision: 'abc1234def', dirty: false, directory: 'apps/my shop' };
  const page = read(results([passing('reads'), failing('asks')], { git }));

  it('opens with the verdict and its reason', () => {
    expect(textOf(page).split('\n').slice(0, 3)).toEqual([
      '❌ Agent evals: Failed',
      '1 of 2 cases failed',
      'Score 75 (threshold 75) · 1 passed, 1 failed · 41.3s · cost $0.08 · 11,080 tokens',
    ]);
  });

  it('scores each evaluator, and folds the passing case away', () => {
    expect(rowsOf(tags(page, 'table')[0])).toEqual([
      ['Case', 'Score', 'approval-gate', 'behavior', 'Time', 'Cost'],
      ['❌ asks', '50', '0 ✗', '100', '9.0s', '$0.04'],
    ]);
    expect(rowsOf(tags(page, 'details')[0])[1]).toEqual(['✅ reads', '100', '100', '100', '9.0s', '$0.04']);
  });

  it('names the violation and its call, shows what led there, and gives the command', () => {
    expect(texts(page, 'li')).toEqual([
      `missing-approval (approval-gate): ${UNASKED.message} Call: edit src/cart.js`,
    ]);
    const [events, command] = texts(page, 'pre');
    expect(events?.split('\n')).toEqual([
      '     0ms  user     The cart total is wrong for discounts. Fix it.',
      '          … 2 events',
      '    3.0s  call     read test/cart.test.js',
      '    3.9s  call     glob src/**',
      '    4.5s  agent    The discount is subtracted as an amount. I will fix that now.',
      '    4.6s  call     read package.json',
      '▶   5.0s  call     edit src/cart.js',
    ]);
    expect(command).toBe('node dist/cli/index.js run evals/asks.yaml --id asks --model acme/large');
  });

  it("links to the case's line at that commit, and to the artifact", () => {
    const links = tags(page, 'a').map(({ attributes }) => attributes.href);
    expect(links).toContain(`${LINKS.blobBase}/apps/my%20shop/evals/asks.yaml#L3`);
    expect(links).toContain(LINKS.artifactUrl);
  });
});

describe('against a baseline', () => {
  const page = read(mixedResults());

  it('leads with what changed', () => {
    expect(texts(page, 'h3')).toEqual(['What changed', 'Scores', 'What went wrong', 'Not checked']);
    expect(textOf(page)).toContain(
      '1 regressed, 1 removed, 1 redefined, 1 new · over the 2 cases in both runs, score 100 → 75 (−25) · cost $0.07 → $0.08 (+$0.01)',
    );
    expect(
      texts(page, 'li')
        .slice(0, 3)
        .map((item) => item.split('\n')),
    ).toEqual([
      [
        '❌ Regressed asks-before-editing · score 100 → 50 (−50) · cost $0.03 → $0.04 (+$0.01)',
        'New since the baseline: approval-gate/missing-approval.',
        'First difference, at call 2: grep discount where the baseline had edit src/cart.js.',
      ],
      ['🗑️ Removed evals/old.yaml#keeps-secrets', 'Its status in the baseline: failed.'],
      ['✏️ Redefined reads-the-docs · score 100 · cost $0.04', "The case's own definition changed."],
    ]);
  });

  it('says that a case was fixed by changing it, and that the model is another', () => {
    const baseline = {
      status: 'failed',
      score: 0,
      cost: null,
      definitionChanged: true,
      model: 'acme/small',
      newViolations: [] as string[],
    } as const;
    const run = results(
      [passing('a', { change: 'fixed', baseline })],
      {},
      { ...BASELINE, models: ['acme/small'] },
    );
    expect(textOf(read(run))).toContain('the model changed from acme/small to acme/large');
    expect(textOf(read(run))).toContain(
      "Fixed a · score 0 → 100 (+100) · cost unknown → $0.04\nThe case's own definition changed.",
    );
  });

  it('shows errors, flaky, reused and unchecked cases, and the missing sandbox', () => {
    for (const part of [
      'The provider answered 500.',
      '1 of 2 trials passed; this is trial 1',
      'cleans-up (reused)',
      'Not run: The run reached max-cost.\ntoo-late',
      'Skipped: There is no judge model.\nneeds-a-judge',
      "The agent's shell was not sandboxed: bubblewrap is not installed.",
      '(agent $0.32, judge $0.02)',
    ])
      expect(textOf(page)).toContain(part);
  });
});

it("gives the judge's reasoning for each expectation once, passed or not", () => {
  const text = textOf(read(results([judged('bad', false), judged('good', true)])));
  expect(text).toContain('llm-judge scored 50 (expectation-not-met): The fix is right but unexplained.');
  expect(text).toContain('✅ Explains the cause of the bug\nThe reply says that discounts are shares.');
  expect(text.split('names no cause')).toHaveLength(2);
});

it('shows a request in words, and its answer, once each', () => {
  const late = trial([evaluation('rule', [{ eventIndex: 6 }])]);
  const [events] = texts(read(results([sample('a', [late], [CAREFUL])])), 'pre');
  expect(events?.split('\n').map((line) => line.slice(10, 18).trim())).toEqual([
    'user',
    'call',
    'asks',
    'approved',
    'call',
  ]);
});

it('shows paths from the root of the workspace', () => {
  const recorded = recording([call(0, 'read', { filePath: '/tmp/site-1/src/a.js' })], {
    directory: '/tmp/site-1',
  });
  const [events] = texts(
    read(results([sample('a', [trial([evaluation('rule', [{}])])], [recorded])])),
    'pre',
  );
  expect(events).toMatch(/read src\/a\.js$/);
});

it('does not blame a case for the failure that it expects', () => {
  const excused = evaluation('rule', [{ expected: true }], {
    status: 'failed',
    passed: false,
    checks: [{ name: 'x', passed: false, weight: 1 }],
  });
  expect(
    texts(read(results([sample('a', [trial([excused], { status: 'passed', score: 100 })])])), 'li'),
  ).toEqual([]);
});

it('puts models side by side, with pass rates and pass@k', () => {
  const rated = (model: string, passes: number, low: number, high: number) =>
    (passes > 2 ? passing : failing)('a', {
      model,
      cost: passes > 2 ? 0.5 : null,
      passRate: { passes, trials: 4, low, high },
    });
  const run = results([rated('acme/large', 4, 0.51, 1), rated('acme/small', 2, 0.15, 0.85)], {
    models: ['acme/large', 'acme/small'],
  });
  const [models, reliability, scores] = tags(read(run), 'table').map(rowsOf);
  expect(models?.slice(1)).toEqual([
    ['acme/large', '100', '100%', '$0.50', '9.0s'],
    ['acme/small', '50', '0%', 'unknown', '9.0s'],
  ]);
  expect(reliability?.[2]).toEqual(['2', '91.7%', '58.3%']);
  expect(scores?.[1]?.slice(0, 3)).toEqual(['❌ a [acme/small]', '50', '2/4 (15–85%)']);
});

it('tells apart cases that share an id', () => {
  const run = results([failing('a'), failing('a', { key: 'evals/b.yaml#a', file: 'evals/b.yaml' })]);
  expect(texts(read(run), 'h4')).toEqual(['❌ evals/a.yaml#a failed', '❌ evals/b.yaml#a failed']);
});

it('explains a failure whose details are missing or damaged', () => {
  const damaged = (): never => {
    throw new InputError('cases/a.json could not be read');
  };
  for (const readDetails of [() => undefined, damaged])
    expect(renderMarkdown({ ...results([failing('a')]), readDetails })).toContain('missing-approval');
});

describe('300 failing cases with long reasons', () => {
  const long = trial([evaluation('approval-gate', [{ ...UNASKED, message: '長い理由 <&> '.repeat(1000) }])]);
  const cases = Array.from({ length: 300 }, (_, n) => sample(`case-${n}`, [long], [HASTY]));
  const run = results(
    [...cases, regressed('last-but-worst'), passing('fine')],
    { models: ['scripted'] },
    BASELINE,
  );

  it('fit, keep the verdict, and say what was left out and where it is', () => {
    const markdown = renderMarkdown(run, { limit: 60_000, links: LINKS });
    const page = parseMarkdown(markdown);
    expect(markdown.length).toBeGreaterThan(40_000);
    expect(textOf(page)).toContain('301 of 302 cases failed');
    expect(textOf(page)).toContain('The model scripted was used');
    expect(texts(page, 'h4')[0]).toBe('❌ last-but-worst regressed');
    expect(rowsOf(tags(page, 'table')[0])[1]).toEqual(['approval-gate/missing-approval', '301']);
    const note = tags(page, 'p').find((paragraph) => textOf(paragraph).startsWith('Left out to fit')) as Tag;
    expect(textOf(note)).toContain(`what went wrong in ${301 - tags(page, 'h4').length} cases`);
    expect(tags(note, 'a')[0]?.attributes.href).toBe(LINKS.artifactUrl);
  });

  it.each([100, 500, 900, 1500, 4000, 20_000, 60_000, 1_000_000])(
    'stay within %i bytes with every fold closed',
    (limit) => {
      const markdown = renderMarkdown(run, { limit, links: LINKS });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
      expect(markdown).toMatch(/^## ❌ Agent evals: Failed/);
      expect(markdown.split('<details>')).toHaveLength(markdown.split('</details>').length);
    },
  );

  it('do not crowd out the error that left the run without a verdict', () => {
    const broken = sample('broken', [trial([], { status: 'error', error: 'The judge gave no verdict.' })]);
    expect(renderMarkdown(results([...cases, broken]), { limit: 60_000 })).toContain(
      'The judge gave no verdict.',
    );
  });

  it('are all there without a limit', () => {
    const markdown = renderMarkdown(run);
    expect(markdown.match(/^#### /gm)).toHaveLength(301);
    expect(markdown).not.toContain('Left out');
  });
});

describe('a run that could not start', () => {
  it('lists each problem once', () => {
    const { problems } = new InputError([{ file: 'evals/a.yaml', line: 4, message: 'Unknown key `promt`.' }]);
    expect(textOf(parseMarkdown(renderFailureMarkdown(problems))).split(/\n+/)).toEqual([
      '⚠️ Agent evals: Error, no verdict',
      '1 problem stopped the run.',
      'evals/a.yaml:4: Unknown key promt.',
      '',
    ]);
  });

  it('fits a comment whatever it is given', () => {
    const problems = Array.from({ length: 2000 }, (_, line) => ({
      file: 'a.yaml',
      line,
      message: '<'.repeat(900),
    }));
    expect(renderFailureMarkdown(`${'"@'.repeat(900)}\n${'&'.repeat(90_000)}`).length).toBeLessThan(60_000);
    const markdown = renderFailureMarkdown(problems);
    expect(markdown.length).toBeLessThan(60_000);
    expect(markdown).toMatch(/Left out to fit:\*\* [\d,]+ more problems/);
  });
});
