import { describe, expect, it } from 'vitest';
import { identityOf } from '../../src/run/planned-case.js';
import { judgeCase } from '../../src/verdict/case.js';
import { compareWithBaseline } from '../../src/verdict/comparison.js';
import { judgeSuite } from '../../src/verdict/suite.js';
import { loadText } from '../support/suite.js';
import { GATE, headerOf, recordingOf, trialsOf } from '../support/verdicts.js';

/** A row is its prompt, with its limit of calls after a colon. */
const rowsOf = (rows: string) =>
  rows.split(' ').map((row) => {
    const [prompt, limit = '9'] = row.split(':');
    return { prompt, behavior: { maxToolCalls: Number(limit) } };
  });
const LAYOUTS = {
  cases: (rows: object[]) => JSON.stringify({ cases: rows }, null, 1),
  list: (rows: object[]) => JSON.stringify(rows),
  documents: (rows: object[]) => rows.map((row) => JSON.stringify(row)).join('\n---\n'),
};

function run(text: string, given = {}) {
  const suite = loadText(text, {}, given);
  // The cost tells which row of the baseline a result was compared with.
  const cases = suite.cases.map((each, position) => ({
    ...judgeCase(identityOf(each, {}), trialsOf('P'), GATE),
    cost: position + 1,
  }));
  const readDetails = (result) => {
    const { text: said } = suite.cases[result.cost - 1].prompts[0];
    const timeline = [{ type: 'user_message', timestamp: 0, data: { text: said } }];
    return { result, trials: [{ ...recordingOf(), timeline }] };
  };
  return { cases, readDetails, present: suite.present, header: headerOf() };
}

/** For each row now, its number in the baseline, with `*` when it was redefined. Then the removed keys. */
function compared(
  before: string,
  after: string,
  { layout = 'cases', released = false, loaded = true, given = {} } = {},
) {
  const base = run(LAYOUTS[layout](rowsOf(before)));
  const head = run(LAYOUTS[layout](rowsOf(after)), given);
  const saved = base.cases.map((result) => (released ? { ...result, unnamed: undefined } : result));
  const results = { folder: '', summary: judgeSuite(base.header, saved), readDetails: base.readDetails };
  const { cases, baseline } = compareWithBaseline(
    { ...head, present: loaded ? head.present : undefined },
    { results, source: 'base' },
  );
  const rows = cases.map((each) =>
    each.baseline ? `${each.baseline.cost}${each.baseline.definitionChanged ? '*' : ''}` : 'new',
  );
  return [...rows, ...baseline.removed.map(({ key }) => key.replace('evals/a.yaml#', '-'))].join(' ');
}

const EDITS = [
  ['a new first row', 'a b c', 'x a b c', 'new 1 2 3'],
  ['a removed row', 'a b c', 'b c', '2 3 -a-1 (former)'],
  ['a removed last row', 'a b c', 'a b', '1 2 -a-3'],
  ['another order', 'a b c', 'c a b', '3 1 2'],
  ['edited checks in a row that moved', 'a b', 'x b:1 a', 'new 2* 1'],
  ['an edited prompt', 'a b c', 'x a y c', 'new 1 2* 3'],
  ['rows with one prompt', 'a:1 a:2', 'a:3 a:2 a:1', 'new 2 1'],
  ['one of those edited', 'a:1 a:2', 'a:3 a:1 a:4', 'new 1 2*'],
  ['equal rows', 'a a', 'a a a', '1 2 new'],
  ['a second case', 'a', 'x a', 'new 1'],
  ['one case left', 'a b', 'b', '2 -a-1'],
  ['the only case rewritten', 'a', 'x:1', '1*'],
  ['a row removed, and one added elsewhere', 'a b c', 'x a b', 'new 1 2 -a-3 (former)'],
];

describe.each([
  ['a run', {}],
  ['a plain list', { layout: 'list' }],
  ['several documents', { layout: 'documents' }],
  ['saved results', { loaded: false }],
  ['a baseline of version 1.0.0', { released: true }],
])('unnamed cases find their baseline in %s', (_, options) => {
  it.each(EDITS)('after %s', (_edit, before, after, expected) => {
    expect(compared(before, after, options)).toBe(expected);
  });
});

it('takes a row with another prompt and other checks for another case', () => {
  expect(compared('a b', 'x:1 b')).toBe('new 2 -a-1 (former)');
});

it('pairs a selected case as the whole file does', () => {
  const first = (id: string) => compared('a b', 'x a b', { given: { id } }).split(' ')[0];
  expect(['a-1', 'a-2', 'a-3'].map(first)).toEqual(['new', '1', '2']);
});

it('goes by the recorded prompt between saved results and those of version 1.0.0', () => {
  expect(compared('a b', 'x a b', { released: true, loaded: false })).toBe('new 1* 2*');
});
