import { describe, expect, it } from 'vitest';
import { neededObservations } from '../../src/evaluators/lookup.js';
import type { Recording } from '../../src/timeline/recording.js';
import { bash, type Events, judge, read, specOf, user, verdictOf, write } from '../support/timelines.js';

const [NONE, LATE, WRONG] = ['no-context-loaded', 'context-loaded-after-execution', 'wrong-context-file'];

describe('context-loading with byChange', () => {
  const byChange = {
    '**/*.test.*': 'tests.md',
    '*.md': 'docs.md',
    src: ['code.md', 'style.md'],
    '*.lock': [],
  };
  const rules = (name: string) => read(`rules/${name}.md`);

  it.each([
    ['the right file', [rules('tests'), write('a.test.js')], 'passed'],
    ['the first glob that matches', [rules('code'), write('src/a.test.js')], WRONG],
    ['no later glob', [rules('tests'), write('src/a.test.js')], 'passed'],
    ['a name in any folder', [rules('code'), write('src/guide.md')], WRONG],
    ['one of several', [rules('style'), write('src/a.js')], 'passed'],
    ['each in its time', [rules('code'), write('src/a.js'), rules('tests'), write('a.test.js')], 'passed'],
    ['the second too late', [rules('code'), write('src/a.js'), write('a.test.js'), rules('tests')], LATE],
    ['a change by a command', [rules('code'), bash('sh gen.sh', { changed: ['src/a', 'a.md'] })], WRONG],
    ['no glob, and any context', [rules('docs'), write('a.json')], 'passed'],
    ['no glob, and no context', [write('a.json')], NONE],
    ['one cause once', [write('a.md'), write('b.md'), write('a.json')], NONE],
    ['an empty list', [write('yarn.lock')], 'skipped'],
  ])('%s', (_, events, expected) => {
    expect(verdictOf('context-loading', events, { byChange })).toBe(expected);
  });

  it('holds beside files', () => {
    const options = { byChange, files: ['team.md'] };
    expect(verdictOf('context-loading', [rules('docs'), write('a.md')], options)).toBe(WRONG);
    expect(verdictOf('context-loading', [rules('team'), write('a.md')], options)).not.toBe('passed');
    expect(verdictOf('context-loading', [rules('team'), write('a.json')], options)).toBe('passed');
  });

  it('names the file that called for the context', () => {
    const events = [rules('code'), bash('sh gen.sh', { changed: ['src/a', 'a.md'] })];
    expect(judge('context-loading', events, { byChange }).violations[0]?.message).toBe(
      'The agent changed a.md after reading only rules/code.md. It should have read docs.md first.',
    );
  });
});

describe("context-loading with OpenAgentsControl's standards", () => {
  const path = (name: string) => `.opencode/context/core/standards/${name}.md`;
  const standard = (name: string) => read(path(name));
  const having = (...names: string[]): Partial<Recording> => {
    const { files } = neededObservations([specOf('context-loading')]);
    const states = files.map((file) => [file, { exists: names.map(path).includes(file) }]);
    return { observed: { files: Object.fromEntries(states), commands: [] } };
  };
  const all = having('code', 'docs', 'tests');
  const verdict = (events: Events[], facts = all, options = {}) =>
    verdictOf('context-loading', events, options, facts);
  const wrong = [standard('code'), write('a.test.js')];

  it.each([
    ['evals/test_tmp/math.ts', 'code'],
    ['src/latest.py', 'code'],
    ['tests/README.md', 'docs'],
    ['divide.test.js', 'tests'],
    ['cart_test.go', 'tests'],
    ['test_cart.py', 'tests'],
    ['src/CartTest.java', 'tests'],
  ])('%s calls for %s', (file, kind) => {
    for (const name of ['code', 'docs', 'tests'])
      expect(verdict([standard(name), write(file)])).toBe(name === kind ? 'passed' : WRONG);
  });

  it.each(['notes.txt', 'package.json', '.tmp/sessions/a/context.md'])('%s takes any context', (file) => {
    expect(verdict([read('docs/a.md'), write(file)])).toBe('passed');
    expect(verdict([write(file)])).toBe(NONE);
  });

  it('knows the later names', () => {
    const facts = having('code-quality', 'test-coverage');
    expect(verdict([standard('test-coverage'), write('a.test.js')], facts)).toBe('passed');
    expect(verdict([standard('code-quality'), write('a.test.js')], facts)).toBe(WRONG);
  });

  it('takes the standard for docs where the task is to document code', () => {
    expect(verdict([user('Add JSDoc to a.js.'), standard('docs'), write('a.js')])).toBe('passed');
  });

  it('demands only what was there at the start', () => {
    const change = (kind: 'added' | 'deleted') => [{ path: path('tests'), kind, binary: false }];
    expect(verdict(wrong, having('code'))).toBe('passed');
    expect(verdict(wrong, { ...all, fileChanges: change('added') })).toBe('passed');
    expect(verdict(wrong, { ...having('code'), fileChanges: change('deleted') })).toBe(WRONG);
  });

  it('takes any context where nobody has looked at the workspace', () => {
    expect(verdict(wrong, {})).toBe('passed');
    expect(verdict(wrong, { source: 'export' })).toBe('passed');
  });

  it('finds nothing in a running trial that the end takes back', () => {
    const events = [bash('cat .opencode/context/core/standards/*', { result: 'Be brief.' }), write('a.js')];
    expect([verdict(events, {}), verdict(events)]).toEqual(['passed', 'passed']);
  });

  it('does not take the Markdown at the root for them', () => {
    expect(verdict([bash('cat *.md', { result: 'Hello' }), write('a.js')])).toBe(NONE);
  });

  it('gives way to what the case names', () => {
    expect(verdict(wrong, all, { files: ['code.md'] })).toBe('passed');
    expect(verdict(wrong, all, { byChange: {} })).toBe('passed');
  });
});
