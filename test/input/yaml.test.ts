import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { MAX_FILE_BYTES } from '../../src/input/documents.js';
import { plainValue } from '../../src/input/written.js';
import { MAX_ALIASES, parseDocuments } from '../../src/input/yaml.js';
import { MAX_NESTING } from '../../src/input/yaml-tokens.js';
import { loadFiles, loadText } from '../support/suite.js';

function parse(text: string) {
  const errors: string[] = [];
  const values = parseDocuments(text, (line, message) => errors.push(`${line}: ${message}`)).map(plainValue);
  return { values, errors };
}

it('reads back what the library wrote', () => {
  const data = fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), fc.jsonValue({ maxDepth: 3 }));
  fc.assert(
    fc.property(data, (given) => {
      const value = JSON.parse(JSON.stringify(given));
      fc.pre(!JSON.stringify(value).includes('"<<"'));
      expect(parse(stringify(value))).toEqual({ values: [value], errors: [] });
    }),
    { seed: 5, numRuns: 150 },
  );
});

it('resolves anchors and merge keys, own keys and earlier sources first', () => {
  const { values } = parse('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\n---\n---\nd: 1');
  expect(values).toMatchObject([{ c: { x: 3, y: 1, z: 2 } }, { d: 1 }]);
});

it.each([
  ['a:\n\tb: 1', /^2: .*a tab is used as indentation/],
  ['a: 1\nb: 2\na: 3', /^3: The key "a" is given twice: here and on line 1/],
  ['a: 1\nprompt: Fix this: now', /^2: .*Put text that holds ": " in quotes/],
  ['a: "C:\\data\\x"', /^1: .*use single quotes/],
  ['a: [1, 2\n', /^1: Invalid YAML/],
  ['a: 1\nb: *.js', /^2: The alias "\*\.js" has no complete anchor/],
  ['a: &a [*a]', /no complete anchor/],
  ['a: !important text', /starts with "!"/],
  ['```yaml\na: 1\n```', /^1: .*Markdown fence/],
  ['a:\u00a01\nb: 2', /^1: .*no-break space/],
  ['a:\n\u00a0\u00a0b: 2', /^2: .*no-break space/],
  ['a: {{ name }}', /A key must be text/],
  ['a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x\n', /^2: .*merge conflict/],
])('names the line and the cause in %j', (text, message) => {
  expect(parse(text).errors).toEqual([expect.stringMatching(message)]);
});

it('takes nesting up to the limit and refuses more, however it is written', () => {
  const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
  expect(parse(nested(MAX_NESTING)).errors).toEqual([]);
  const chain = Array.from({ length: 100 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`).join('\n');
  for (const text of [nested(MAX_NESTING + 1), nested(1e6), '- '.repeat(1e5), `a0: &a0 1\n${chain}`]) {
    expect(parse(text)).toEqual({ values: [], errors: [expect.stringContaining('more than 64 levels')] });
  }
});

it('refuses too many aliases, and few that expand to too much', () => {
  expect(parse(`a: &a 1\nb: [${'*a,'.repeat(MAX_ALIASES + 1)}]`).errors[0]).toContain(
    'more than 50000 aliases',
  );
  const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
  expect(parse(`a0: &a0 ha\n${laughs.join('\n')}`).errors[0]).toContain('aliases expanded');
});

it('refuses a file that is too large, or not text', () => {
  expect(loadText('#'.repeat(MAX_FILE_BYTES + 1)).errors).toEqual([
    expect.stringContaining('limit of 10 MiB'),
  ]);
  expect(loadText(Buffer.from([0x50, 0x4b, 3, 4, 0, 0])).errors).toEqual([
    expect.stringContaining('not text'),
  ]);
});

it('guesses no code page where the guess would garble a prompt', () => {
  const bytes = (text: string) => Buffer.from(`evaluators: budget\n${text}`, 'latin1');
  const cyrillic = '\xcf\xf0\xe8\xe2\xe5\xf2';
  expect(loadText(bytes(`prompt: ${cyrillic}`)).errors).toEqual([expect.stringMatching(/^2: .*code page/)]);
  expect(loadText(bytes(`prompt: \x84gro\xdf\x93 \xfc # ${cyrillic}`)).first.prompts).toEqual([
    { text: '„groß“ ü' },
  ]);
  const { first, warnings } = loadText(bytes('prompt: caf\xc3\xa9 # \xe9'));
  expect([first.prompts, warnings]).toEqual([[{ text: 'café' }], [expect.stringMatching(/^2: .*was lost/)]]);
});

it('reads a text that is nearly as long as a file may be', () => {
  const prompt = 'x'.repeat(MAX_FILE_BYTES - 100);
  const { cases } = loadFiles({ 'a.json': { prompt, evaluators: ['budget'] } }, { suite: 'a.json' });
  expect(cases[0].prompts[0].text.length).toBe(prompt.length);
});
