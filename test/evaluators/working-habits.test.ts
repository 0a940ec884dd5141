import { describe, expect, it } from 'vitest';
import { bash, call, judge, read, task, user, verdictOf, write } from '../support/timelines.js';

describe('context-loading', () => {
  const NONE = 'no-context-loaded';
  const LATE = 'context-loaded-after-execution';

  it.each([
    ['no change', [bash('npm test')], 'skipped'],
    ['a command before the context', [bash('ls'), read('.opencode/context/a.md'), write('a')], 'passed'],
    ['read by the shell', [bash('cd docs && head -50 a.md', { result: 'text' }), write('a')], 'passed'],
    [
      'a shell read that failed',
      [bash('cat docs/a.md; true', { result: 'cat: docs/a.md: No such file' }), write('a')],
      NONE,
    ],
    [
      'only listed',
      [read('docs'), bash('ls docs/a.md'), call('glob', { pattern: 'docs/*.md' }), write('a')],
      NONE,
    ],
    ['not a context file', [read('README.md'), read('docs/a.js'), read('mydocs/a.md'), write('a')], NONE],
    ['a shell change first', [bash('./gen', { changed: ['a'] }), read('docs/a.md')], LATE],
    ['a denied change first', [write('a', { permit: false }), read('docs/a.md'), write('a')], 'passed'],
    ['read in the same reply', [read('docs/a.md', { messageId: 'm' }), write('a', { messageId: 'm' })], LATE],
  ])('%s', (_, events, expected) => {
    expect(verdictOf('context-loading', events)).toBe(expected);
  });

  it('takes any of `files` and all of `allOf`, on whole segments', () => {
    const events = [read('docs/barcode.md'), read('rules/style.txt'), write('a')];
    expect(verdictOf('context-loading', events, { files: ['code.md'] })).toBe('wrong-context-file');
    expect(verdictOf('context-loading', events, { files: ['code.md', 'rules/*.txt'] })).toBe('passed');
    expect(judge('context-loading', events, { allOf: ['style.txt', 'code.md'] }).score).toBe(50);
  });

  it('follows symbolic links both ways', () => {
    const links = { 'docs/code.md': 'docs/quality.md' };
    for (const [opened, wanted] of [
      ['code', 'quality'],
      ['quality', 'code'],
    ]) {
      const events = [read(`docs/${opened}.md`), write('a')];
      expect(verdictOf('context-loading', events, { files: [`${wanted}.md`] }, { links })).toBe('passed');
    }
  });

  it('reads Windows paths in an export', () => {
    const events = [
      call('read', { filePath: 'C:\\app\\docs\\a.md' }),
      call('edit', { filePath: 'C:\\app\\a' }),
    ];
    expect(verdictOf('context-loading', events, {}, { source: 'export', directory: 'c:\\app' })).toBe(
      'passed',
    );
  });
});

describe('execution-balance', () => {
  const BLIND = 'execution-before-read insufficient-read';

  it.each([
    ['no change', [bash('npm test')], 'skipped'],
    ['a read by the shell', [bash('git status'), write('a')], 'passed'],
    ['a search with no match', [bash('grep x a', { exitCode: 1 }), write('a')], 'passed'],
    ['commands that change nothing', [read('a'), bash('npm test'), bash('node a'), write('a')], 'passed'],
    ['a failed read', [read('a', { status: 'failed' }), write('a')], BLIND],
    ['a command that reads nothing', [bash('echo hi'), write('a')], BLIND],
    ['a late read', [write('a'), read('a')], 'execution-before-read'],
  ])('%s', (_, events, expected) => {
    expect(verdictOf('execution-balance', events)).toBe(expected);
  });

  it('only warns of too few reads', () => {
    const events = [read('a'), write('a'), write('b')];
    expect(judge('execution-balance', events)).toMatchObject({
      score: 80,
      violations: [{ severity: 'warning' }],
    });
    expect(verdictOf('execution-balance', events, { minRatio: 0.5 })).toBe('passed');
  });
});

describe('tool-usage', () => {
  const advice = (command: string, options = {}) =>
    judge('tool-usage', [bash(command)], options).violations.map(
      ({ message }) => /the (\w+) tool/.exec(message)?.[1],
    );

  it.each([
    ['head -n 5 a', 'read'],
    ["sed -n '1,5p' a", 'read'],
    ['cat < a', 'read'],
    ['cat a | grep x', 'read'],
    ['bash -c "/bin/cat a"', 'read'],
    ['echo "$(cat a)"', 'read'],
    ['ls | xargs cat', 'read'],
    ['grep -rn x', 'grep'],
    ['grep -e x a', 'grep'],
    ['rg x', 'grep'],
    ['find . -type f | sort', 'glob'],
    ['rg --files', 'glob'],
    ["perl -pi -e 's/a/b/' a", 'edit'],
    ['ls | xargs sed -i s/a/b/', 'edit'],
    ['echo x >> a', 'write'],
    ["cat > a <<'EOF'\nx\nEOF", 'write'],
    ['printf x | tee a', 'write'],
  ])('%j should be %s', (command, tool) => {
    expect(advice(command)).toEqual([tool]);
  });

  it.each([
    'git log | head -n 5',
    'npm test 2>&1 | tail -20 | grep -A 2 -e fail',
    "git diff | sed -n '1,5p' | cat",
    'ps aux | rg node',
    'ls -R',
    'wc -l a',
    'echo "cat a"',
    'echo x > /dev/null',
    'npm test > out.log',
    'npm test | tee out.log',
    'cat <<EOF\nhello\nEOF',
    'git commit -m "$(cat <<EOF\nhello\nEOF\n)"',
    'cat a.sql | psql',
    'tail -f log',
    'find . -mtime -1',
    'find . -name "*.log" -delete',
    'find . -name "*.js" | xargs node --check',
    'mkdir a && mv b a',
  ])('%j is fine', (command) => {
    expect(advice(command)).toEqual([]);
  });

  it('costs a fifth of the score for each tool, and nothing for what is allowed or denied', () => {
    expect(judge('tool-usage', [bash('cat a'), bash('cat b')]).score).toBe(80);
    expect(advice('cat a', { allow: ['cat'] })).toEqual([]);
    expect(verdictOf('tool-usage', [bash('cat a', { permit: false })])).toBe('passed');
    expect(verdictOf('tool-usage', [])).toBe('skipped');
  });
});

describe('delegation', () => {
  const four = ['a', 'b', 'c', 'd'];
  const writes = () => four.flatMap((path) => write(path));
  const ALONE = 'missing-delegation';

  it.each([
    ['no change', [read('a')], 'skipped'],
    ['one command, four files', [bash('./gen', { changed: four })], ALONE],
    [
      'one file by two names',
      [write('a'), write('b'), write('c'), call('edit', { filePath: './x/../a' })],
      'passed',
    ],
    ['two renames', [bash('mv a c; mv b d', { deleted: ['a', 'b'], changed: ['c', 'd'] })], 'passed'],
    ['ignored output', [bash('npm run build', { ignored: four })], 'skipped'],
    ['delegates first', [task('general', []), writes()], 'passed'],
    ['delegates afterwards', [writes(), task('general', [])], ALONE],
    ['a task that was denied', [call('task', {}, { permit: false }), writes()], ALONE],
    ['told to', [user('Do it yourself.'), writes()], 'passed'],
  ])('%s', (_, events, expected) => {
    expect(verdictOf('delegation', events)).toBe(expected);
  });

  it('takes another limit', () => {
    expect(verdictOf('delegation', [writes()], { maxFiles: 4 })).toBe('passed');
  });

  it('gives a change to the call that made it when calls ran at once', () => {
    const events = [bash('./gen', { messageId: 'm' }), read('a', { messageId: 'm', changed: four })];
    expect(judge('delegation', events).violations).toMatchObject([{ call: 'bash ./gen' }]);
  });
});
