import { expect, it } from 'vitest';
import { MAX_ITEMS, MAX_LINES, MAX_PROBLEMS } from '../../src/input/limits.js';
import { parseDocuments } from '../../src/input/yaml.js';
import { loadFiles, loadText } from '../support/suite.js';

const CASE = 'prompt: Hi\nevaluators: [budget]\n';
const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');

it.each([
  ['a flow list', () => `\n[${'a,'.repeat(5e6)}]`, /^2: .*more than 1,500,000 keys, values/],
  ['many short lists', () => `- [${'a,'.repeat(999)}]\n`.repeat(4000), /^750: .*more than 1,500,000 keys/],
  ['a block list', () => '- a\n'.repeat(2e6), /^1000001: .*more than 1,000,000 lines/],
  ['a list of under 1 MiB', () => `[${'a,'.repeat(3e5)}]`, /^1: .*more than 100,000 items/],
  ['a map', () => lines(11e4, (n) => `k${n}: 1`), /^10000\d: .*more than 100,000 items/],
  ['documents', () => '---\n'.repeat(11e4), /^10000\d: .*more than 100,000 documents/],
  ['comments', () => CASE + '#\n'.repeat(5e6), /more than 1,000,000 lines/],
  ['blank lines that end in CR', () => CASE + '\r'.repeat(5e6), /more than 1,000,000 lines/],
  ['names in one text', () => `${CASE}tags: ${'a,'.repeat(5e6)}`, /^3: "tags" has more than 100,000 items/],
  [
    'shared keys',
    () => `${CASE + lines(2000, (n) => `k${n}: 1`)}cases:\n${lines(2000, (n) => `- id: c${n}`)}`,
    /^1: .*more than 2,000,000 values/,
  ],
  ['bad escapes', () => `a: 1\nprompt: "${'\\q'.repeat(2e6)}"`, /^2: Invalid YAML.*single quotes/],
  ['stray brackets', () => ']'.repeat(1e6), /^1: Invalid YAML/],
])('gives one error, with its line and cause, for a flood of %s', (_, text, message) => {
  expect(loadText(text()).errors).toEqual([expect.stringMatching(message)]);
});

it('holds JSON and the config file to the same limits', () => {
  const list = `[${'"a",'.repeat(2e5)}"a"]`;
  expect(loadFiles({ 'a.json': list }, { suite: 'a.json' }).errors).toEqual([
    expect.stringMatching(/^a\.json:1: .*100,000 items/),
  ]);
  expect(() => loadText(CASE, { 'opencode-eval.yaml': `tag: ${list}` })).toThrow(
    /opencode-eval\.yaml:1: .*100,000 items/,
  );
});

it('reads a JSON text of millions of escapes, between comments', () => {
  const json = `// "\n{ /* a\n */ "evaluators": "budget", "prompt": "a//b/*${'\\"'.repeat(4e6)}" } /* end`;
  const { errors, cases } = loadFiles({ 'a.json': json }, { suite: 'a.json' });
  expect([errors, cases[0]?.prompts[0].text.length]).toEqual([[], 4e6 + 6]);
});

it('shows the first problems of a file, and says that there are more', () => {
  const { errors } = loadText('- a\n'.repeat(5000), { 'evals/b.yaml': 'a' });
  expect(errors.slice(MAX_PROBLEMS - 1)).toEqual([
    expect.stringMatching(/^1000: A case must be a map/),
    '1001: The file has more than 1,000 problems. The rest are not shown.',
    expect.stringMatching(/^evals\/b\.yaml:1: /),
  ]);
});

it('takes what is just within the limits', () => {
  const fail = (_: number, message: string) => expect.fail(message);
  const [list] = parseDocuments('- a\n'.repeat(MAX_ITEMS), fail);
  expect(list.kind === 'list' && list.items.length).toBe(MAX_ITEMS);
  const [text] = parseDocuments(`|\n${' a\n'.repeat(MAX_LINES - 1)}`, fail);
  expect(text.kind === 'scalar' && text.text.length).toBe(2 * (MAX_LINES - 1));
});
