import { wordSet } from './command.js';

/** Each word that names a check, with the subject that it stands for. */
const SUBJECTS = new Map(
  Object.entries({
    test: 'test tests runtest runtests unittest unittests spec specs coverage cov nextest',
    e2e: 'e2e',
    build: 'build compile',
    lint: 'lint linter eslint clippy vet analyze analyse credo',
    types: 'typecheck typechecks tsc mypy dialyzer',
    format: 'format fmt prettier spotless',
    check: 'check checks',
    verify: 'verify validate',
  }).flatMap(([subject, words]) => [...wordSet(words)].map((word) => [word, subject] as const)),
);
/** They say how a check is run, not what it checks. */
const MANNER = wordSet('run all ci once watch verbose quiet silent fix write apply');
/** A task that starts with one of these does other work, as in `generate-test-data`. */
const OTHER_WORK = wordSet('clean generate gen create seed setup install start serve open deploy');

/** What a task or a script of this name checks. `test:ci` and `run_tests` are `test`, and `test:e2e` is `e2e`. */
export function subjectNamed(name: string): string | undefined {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/\btypes?\W?check\b|\bcheck\Wtypes?\b|^types$/, 'typecheck')
    .split(/[^a-z\d]+/)
    .map((word) => word.replace(/^(tests?|checks?)(\d+)$/, '$1 $2'))
    .flatMap((word) => word.split(' '))
    .filter((word) => word !== '' && !MANNER.has(word));
  if (OTHER_WORK.has(words[0] ?? '') || !words.some((word) => SUBJECTS.has(word))) return undefined;
  const meant = new Set(words.map((word) => SUBJECTS.get(word) ?? word));
  if (meant.has('format') || meant.has('lint') || meant.has('types')) meant.delete('check');
  if (meant.has('e2e')) meant.delete('test');
  return [...meant].sort().join(' ');
}

/** A script that holds some of the tests, such as `test/cart.js` or `test_cart.py`. */
export function isTestFile(path: string): boolean {
  return /(?:^|\/)(?:tests?|specs?|__tests__)\/[^/]+$|[._](?:test|spec)\.\w+$|(?:^|\/)test_[^/]+$/.test(path);
}
