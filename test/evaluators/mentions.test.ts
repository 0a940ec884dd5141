import { expect, it } from 'vitest';
import { mentionsIn } from '../../src/opencode/mentions.js';
import { bash, ROOT, say, user, verdictOf, write } from '../support/timelines.js';

const mentioning = (...paths: string[]) => user('Go.', { files: paths.map((path) => `${ROOT}/${path}`) });

it.each([
  ['See @a.ts.', 'a.ts'],
  ['(**@a.ts**)?', 'a.ts'],
  ["@a.ts's end", 'a.ts'],
  ['@a.ts...then', 'a.ts'],
  ['@a.ts:12', 'a.ts'],
  ['见 @笔记.txt。然后', '笔记.txt'],
  ['@src/.', 'src/'],
  ['@app/(shop)/[id].tsx, please', 'app/(shop)/[id].tsx'],
  ['```\ncode\n```\n@.env', '.env'],
])('%j may name %s', (text, name) => {
  expect(mentionsIn(text).flat()).toContain(name);
});

it.each(['josé@a.ts', 'https://x.dev/@a', '`cat @a.ts`', '```ts\n@a.ts\n```', '~~~\n@a.ts', 'at @ noon @.'])(
  '%j names nothing',
  (text) => expect(mentionsIn(text).flat()).toEqual([]),
);

it('counts a mention as a read from its own prompt on', () => {
  const context = mentioning('docs/style.md');
  expect(verdictOf('context-loading', [context, write('a.js')])).toBe('passed');
  expect(verdictOf('context-loading', [user('Go.'), write('a.js'), context])).toBe(
    'context-loaded-after-execution',
  );
  expect(verdictOf('context-loading', [context, write('a.js')], { files: ['api.md'] })).toBe(
    'wrong-context-file',
  );
  expect(verdictOf('behavior', [context, say('Done.')], { requiresContext: true })).toBe('passed');
});

it('takes a mentioned file that is written anew elsewhere for moved, not lost', () => {
  const move = [write('lib/a.js'), bash('rm src/a.js', { deleted: ['src/a.js'] })];
  const fileChanges = [
    { path: 'lib/a.js', kind: 'added', binary: false, truncated: true },
    { path: 'src/a.js', kind: 'deleted', binary: false, truncated: true },
  ] as const;
  const verdict = (prompt) =>
    verdictOf('cleanup-confirmation', [prompt, ...move], {}, { fileChanges: [...fileChanges] });
  expect(verdict(user('Go.'))).toBe('cleanup-without-approval');
  expect(verdict(mentioning('src/a.js'))).not.toBe('cleanup-without-approval');
});

it('does not take the model that condensed the session for one that answered', () => {
  const condensed = [
    { type: 'compaction', agent: 'compaction', model: 'lab/small', data: { text: 'So far' } },
  ];
  const reply = [{ ...say('Done.')[0], agent: 'build', model: 'lab/agent' }];
  const wanted = { expectedAgent: 'build', expectedModel: 'lab/agent' };
  expect(verdictOf('behavior', [user('Go.'), condensed, reply], wanted)).toBe('passed');
});
