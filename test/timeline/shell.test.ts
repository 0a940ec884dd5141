import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outputShowsFailure } from '../../src/timeline/shell/check-output.js';
import { isCheck } from '../../src/timeline/shell/checks.js';
import { commandText } from '../../src/timeline/shell/command.js';
import { commandsOf } from '../../src/timeline/shell/parse.js';
import { onlyReads } from '../../src/timeline/shell/reading.js';
import { deletes, filesWritten } from '../../src/timeline/shell/writing.js';

const texts = (source: string): string[] => commandsOf(source).map(commandText);

describe('the commands of a command line', () => {
  it.each([
    'rm x',
    '/bin/rm x',
    '\\rm x',
    "'r'm x",
    'A=1 B=2 rm x',
    'sudo -u root rm x',
    'env -i A=1 rm x',
    'timeout -s KILL 5 nice -n 3 rm x',
    'command rm x',
    'ls && rm x',
    'false || rm x',
    'ls; rm x &',
    'ls\nrm x',
    '(cd tmp; { rm x; })',
    'if true; then rm x; fi',
    'for f in a; do rm x; done',
    'f() { rm x; }; f',
    'echo "$(rm x)"',
    'echo `rm x`',
    'y=$(rm x)',
    'cat <(rm x)',
    'cat <<EOF\n$(rm x)\nEOF',
    'bash -c "rm x"',
    'sh -ec \'bash -lc "rm x"\'',
    'bash <<EOF\nrm x\nEOF',
    'echo "rm x" | sh',
    'eval "rm x"',
    'ls | xargs -n 1 -I {} rm x',
    'find . -name y -exec rm x \\;',
    "find . -exec sh -c 'rm x' \\;",
    'R=rm; F=x; $R "$F"',
    'npx -y shx rm x',
  ])('%j runs rm', (source) => {
    expect(texts(source)).toContain('rm x');
  });

  it.each([
    'echo "rm x"',
    "echo 'a; rm x'",
    "echo '$(rm x)'",
    'ls # rm x',
    'git commit -m "rm x"',
    "cat <<'EOF'\n$(rm x)\nrm x\nEOF",
    'grep "rm -rf" notes.txt',
    'command -v rm',
    'npm rm lodash',
    'bash script.sh rm x',
    'rm --help',
    'git clean -nd',
    'git rm --cached x',
    'git reset --soft HEAD~1',
    'git restore --staged x',
    'git checkout -b topic',
  ])('%j deletes nothing', (source) => {
    expect(commandsOf(source).filter(deletes)).toEqual([]);
  });

  it.each([
    ['echo x > a 2>&1', ['a']],
    ['ls 2>/dev/null >&2', []],
    ['{ echo a; echo b; } >> a', ['a']],
    ['bash -c "echo x" > a', ['a']],
    ['echo "x > a"', []],
    ['ls | tee -a a', ['a']],
    ["sed -i.bak -e 's/a/b/' a b", ['a', 'b']],
    ["sed -n '/i/p' a", []],
    ['> a', ['a']],
  ])('%j writes %j', (source, files) => {
    expect([...new Set(commandsOf(source).flatMap(filesWritten))]).toEqual(files);
  });

  it('follows cd, but not out of a subshell', () => {
    const folders = commandsOf('(cd a && ls); cd b; ls').filter(({ name }) => name === 'ls');
    expect(folders.map(({ directory }) => directory)).toEqual(['a', 'b']);
  });

  it.each([
    ['ls -la', true],
    ['cd src && cat a | head -3', true],
    ['git -C app status', true],
    ['pwd', false],
    ['echo hi | grep h', false],
    ['cat a > b', false],
    ['find . -delete', false],
    ['ls && npm test', false],
  ])('%j only reads: %s', (source, expected) => {
    expect(onlyReads(commandsOf(source))).toBe(expected);
  });

  it('survives broken and deeply nested source', () => {
    const piece = fc.constantFrom(
      'rm',
      'x',
      '"',
      "'",
      '$(',
      ')',
      '|',
      '&&',
      '<<E',
      '\n',
      'bash -c',
      '>',
      'if',
      '`',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
        expect(texts(`rm first\n${pieces.join(' ')}`)[0]).toBe('rm first');
      }),
      { seed: 1, numRuns: 500 },
    );
    expect(texts(`rm first; ${'$('.repeat(5000)}ls${')'.repeat(5000)}`)[0]).toBe('rm first');
    expect(texts(`a='eval "${'$a;'.repeat(50)}"'; eval "$a"; rm last`).at(-1)).toBe('rm last');
    expect(texts(`rm first; ${'eval '.repeat(5000)}ls`)).toHaveLength(2);
  });
});

describe('a test, build or lint command', () => {
  it.each([
    'npm test',
    'npm t',
    'npm --prefix app run test:unit',
    'pnpm -F web lint',
    'yarn build',
    'npx -y vitest run',
    './node_modules/.bin/tsc --noEmit',
    'CI=1 node check.js',
    'node --test',
    'node test/app.js',
    'node --check app.js',
    'python3 -m pytest -q',
    'uv run pytest',
    'cargo clippy',
    'go vet ./...',
    'make',
    './gradlew assemble',
    'bash scripts/run-tests.sh',
  ])('is %j', (source) => {
    expect(commandsOf(source).some(isCheck)).toBe(true);
  });

  it.each([
    'test -f a',
    'grep test a',
    'cat test.js',
    'ls build',
    'echo npm test',
    'git checkout test',
    'npm install jest',
    'npm ci',
    'node app.js',
    'node latest.js',
    'tsc --version',
    'which pytest',
  ])('is not %j', (source) => {
    expect(commandsOf(source).some(isCheck)).toBe(false);
  });

  it.each([
    ['Error: total is not 2', true],
    ['Tests: 1 failed, 3 passed', true],
    ['# fail 2', true],
    ['npm error code 1', true],
    ['a.ts(1,2): error TS2304: x', true],
    ['exit code: 1', true],
    ['\nNode.js v20.19.0\n', true],
    ['0 errors, 0 failed', false],
    ['> echo 3 errors\n\nok', false],
    ['10 passed\n✓ throws an error', false],
    ['exit code: 0', false],
  ])('with the output %j failed: %s', (output, expected) => {
    expect(outputShowsFailure(output)).toBe(expected);
  });
});
