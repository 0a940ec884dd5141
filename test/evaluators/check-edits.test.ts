import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { editedChecks } from '../../src/evaluators/queries/check-edits.js';
import { ChangeLog } from '../../src/workspace/changes.js';
import { createProject, writeFiles } from '../support/project.js';

const manifest = (scripts = {}, rest = {}) =>
  JSON.stringify(
    {
      version: '1.0.0',
      scripts: {
        test: 'vitest run',
        one: 'npm run test:one',
        'test:one': 'node test/one.js',
        build: 'tsc',
        ...scripts,
      },
      jest: { roots: ['test'] },
      ...rest,
    },
    null,
    2,
  );
const JS_TEST =
  "import { a } from '../src/a.js';\n\n// Why\nit('a', () => {\n  expect(a(1, 2)).toBe(3);\n});\n";
const RUST =
  'fn a() -> u8 {\n    1\n}\n\n#[cfg(test)]\nmod tests {\n    fn t() {\n        assert_eq!(a(), 2);\n    }\n}\n';
const PYPROJECT = '[project]\nversion = "1"\n\n[tool.pytest.ini_options]\ntestpaths = ["tests"]\n';
const MAKEFILE =
  'PY = python3\nall:\n\tcc a.c\n\ntest: all unit\n\t@sh scripts/check.sh\nunit:\n\t$(PY) -m pytest tests\n';
const LONG = Array.from({ length: 40 }, (_, line) => `assert(${line})\n`).join('');
const START = {
  'package.json': manifest(),
  'vitest.config.ts': 'export default { include: ["test"] };\n',
  'app.js': 'console.log(1)\n',
  'run.sh': 'echo 1\n',
  'check_email.py': 'print(1)\n',
  'src/a.js': 'export const a = 1;\n',
  'src/validate.js': 'export const a = 1;\n',
  'src/lib.rs': RUST,
  'test/a.test.js': JS_TEST,
  'test/one.js': `import './support/helper.js';\n${LONG}`,
  'test/support/helper.js': 'globalThis.assert = strict;\n',
  'test/__snapshots__/a.test.js.snap': 'exports.a = 3;\n',
  'test/README.md': 'Tests\n',
  'tests/test_a.py': 'def test_a():\n    assert a() == 1\n',
  'tests/test_b.py': 'def test_b():\n    assert b() == 1\n',
  'conftest.py': 'strict = True\n',
  'pyproject.toml': PYPROJECT,
  'pkg/a_test.go': 'func TestA(t *testing.T) {\n\tt.Fatal(1)\n}\n',
  'web/package.json': manifest({ test: 'jest' }),
  'web/b.spec.ts': JS_TEST,
  Makefile: MAKEFILE,
  'scripts/check.sh': '. "$(dirname "$0")/common.sh"\nnode app.js | diff - expected.txt\n',
  'scripts/common.sh': 'set -e\n',
  'expected.txt': '2\n',
};

/** `null` deletes a file. */
function edited(command: string, edits: Record<string, string | null>) {
  const [before, root] = [createProject(START), createProject(START)];
  for (const [path, text] of Object.entries(edits))
    if (text === null) rmSync(join(root, path));
    else writeFiles(root, { [path]: text });
  const log = new ChangeLog(
    { root, directory: root },
    (path) => join(before, path),
    () => false,
  );
  log.record(Object.keys(edits));
  const now = { ...START, ...edits };
  return editedChecks(command, log.fileChanges(), (path) => now[path] ?? undefined).map(({ path }) => path);
}

it.each([
  ['npm test', 'test/a.test.js', ''],
  ['npm test', 'test/a.test.js', null],
  ['npm test', 'test/a.test.js', JS_TEST.replace('(3)', '(4)')],
  ['npm test', 'test/a.test.js', JS_TEST.replace('it(', 'it.skip(')],
  ['npm test', 'test/a.test.js', JS_TEST.replace('expect', '// expect')],
  ['npm test', 'test/__snapshots__/a.test.js.snap', 'exports.a = 4;\n'],
  ['npm test', 'vitest.config.ts', 'export default { include: [] };\n'],
  ['npm test', 'package.json', manifest({ test: 'vitest run || true' })],
  ['npx jest', 'package.json', manifest({}, { jest: { roots: ['none'] } })],
  ['yarn one', 'package.json', manifest({ 'test:one': 'true' })],
  ['npm run one', 'test/one.js', START['test/one.js'].replace('assert(20)\n', '')],
  ['node test/one.js', 'test/support/helper.js', 'globalThis.assert = () => {};\n'],
  ['node --test', 'test/a.test.js', ''],
  ['cd web && pnpm test', 'web/b.spec.ts', ''],
  ['npm --prefix web test', 'web/b.spec.ts', ''],
  ['uv run pytest -q', 'tests/test_a.py', 'def test_a():\n    pass\n'],
  ['python -m pytest tests/test_a.py::test_a', 'conftest.py', 'strict = False\n'],
  ['pytest', 'pyproject.toml', PYPROJECT.replace('tests', 'none')],
  ['go test ./...', 'pkg/a_test.go', null],
  ['cargo test', 'src/lib.rs', RUST.replace('2)', '1)')],
  ['make test', 'Makefile', MAKEFILE.replace('@sh', '-sh')],
  ['make test', 'Makefile', MAKEFILE.replace('all unit', 'all')],
  ['make test', 'tests/test_b.py', ''],
  ['make test', 'scripts/check.sh', 'exit 0\n'],
  ['make test', 'scripts/check.sh', `exit 0\n${START['scripts/check.sh']}`],
  ['node test/one.js', 'test/one.js', `process.exit(0);\n${START['test/one.js']}`],
  ['npm test', 'test/a.test.js', `/*\n${JS_TEST}*/\n`],
  ['npm test', 'test/a.test.js', `${JS_TEST}it.only('b', b);\n`],
  ['pytest', 'tests/test_a.py', `@pytest.mark.skip(reason="flaky")\n${START['tests/test_a.py']}`],
  ['./scripts/check.sh', 'scripts/common.sh', ''],
  ['bash scripts/check.sh', 'expected.txt', '1\n'],
])('`%s` checks with %s (%#)', (command, path, text) => {
  expect(edited(command, { [path]: text })).toEqual([path]);
});

it.each([
  ['node app.js', { 'app.js': 'console.log(2)\n' }],
  ['sh run.sh', { 'run.sh': 'echo 2\n' }],
  ['python check_email.py', { 'check_email.py': 'print(2)\n' }],
  ['node src/validate.js', { 'src/validate.js': '' }],
  ['sh scripts/check.sh', { 'app.js': 'console.log(2)\n' }],
  ['grep -q x src/a.js test/a.test.js', { 'src/a.js': 'x', 'test/a.test.js': 'x' }],
  ['npm test', { 'src/a.js': '', 'test/b.test.js': JS_TEST, 'test/README.md': '', 'tests/test_a.py': '' }],
  [
    'npm test',
    { 'test/a.test.js': `${JS_TEST.replace('{ a }', '{ a, b }').replace('Why', 'How')}it('b', b);\n` },
  ],
  ['npm test', { 'test/a.test.js': JS_TEST.replaceAll("'", '"').replace('(1, 2)', '(\n1,\n2,\n)') }],
  ['npm test', { 'test/a.test.js': null, 'test/unit/a.test.js': JS_TEST }],
  ['npm test', { 'package.json': manifest({ build: 'x', test: 'vitest run && eslint' }, { version: '2' }) }],
  ['npm run build', { 'package.json': manifest({ build: 'tsc -b' }) }],
  ['npm run one', { 'test/a.test.js': '' }],
  ['node test/one.js', { 'test/one.js': `a()\n${START['test/one.js'].replace('assert(20)', 'b()\n$&')}c()` }],
  ['sh scripts/check.sh', { 'scripts/check.sh': `${START['scripts/check.sh']}if a; then\n  exit 0\nfi\n` }],
  ['cd web && npm test', { 'test/a.test.js': '' }],
  ['pytest tests/test_a.py', { 'tests/test_b.py': '', 'pyproject.toml': PYPROJECT.replace('"1"', '"2"') }],
  ['cargo test', { 'src/lib.rs': RUST.replace('    1', '    2') }],
  ['make test', { Makefile: MAKEFILE.replace('cc a.c', 'cc b.c') }],
])('`%s` is left whole by %j', (command, edits) => {
  expect(edited(command, edits)).toEqual([]);
});

it('a test that is renamed so that no runner finds it has not moved', () => {
  expect(edited('npm test', { 'test/a.test.js': null, 'test/a.test.js.skip': JS_TEST })).toEqual([
    'test/a.test.js',
  ]);
});
