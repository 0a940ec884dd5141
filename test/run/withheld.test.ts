import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProjectConfig } from '../../src/opencode/project/config.js';
import { findLayout } from '../../src/run/layout.js';
import { caseFilesOf } from '../../src/run/slots/case-files.js';
import { Templates } from '../../src/run/slots/templates.js';
import { loadSuite } from '../../src/suite/load.js';
import { createProject } from '../support/project.js';
import { loadText, settingsOf } from '../support/suite.js';

const CASE = { prompt: 'p', evaluators: ['budget'] };
const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

/** What the first selected case's workspace holds while the agent works, and what it gets before and after. */
async function stage(files: Record<string, string | object> | string, given = {}) {
  const settings = settingsOf(typeof files === 'string' ? files : createProject(files), given);
  const suite = loadSuite(settings);
  expect(suite.errors).toEqual([]);
  const layout = findLayout(settings);
  const templates = new Templates({
    folder: createProject(),
    privatePaths: suite.privatePaths,
    suite,
    layout,
    config: readProjectConfig(layout),
    confined: true,
    driver: { instructionFiles: [], providePackages: async () => true },
    notice: () => {},
  });
  const template = await templates.of(suite.cases[0].fixtures);
  const { lent, hidden } = await caseFilesOf(suite.cases[0], template, templates);
  const sorted = (paths: Iterable<string>) => [...paths].sort();
  return {
    held: sorted(template.files.keys()),
    lent: sorted(Object.keys(lent)),
    after: sorted(Object.keys(hidden)),
  };
}

describe("the suite's folder", () => {
  const suiteIn = (folder: string) => ({
    [`${folder}/one/a.yaml`]: CASE,
    [`${folder}/two/b.yaml`]: {
      ...CASE,
      fixtures: 'repo',
      expected: { commands: [`node ${folder}/check.js`] },
    },
    ...empty(
      'app.js',
      ...['notes.md', 'check.js', 'fixtures/f/x.js', 'two/repo/y.js'].map((path) => `${folder}/${path}`),
    ),
  });

  it.each(['evals', 'qa', 'test/agents', '.opencode/evals', '.opencode/skills/pdf/evals'])(
    '%s is in no workspace, however it is named',
    async (folder) => {
      const project = createProject(suiteIn(folder));
      for (const suite of [folder, `${folder}/one`, `${folder}/one/a.yaml`, `${folder}/**/a.yaml`])
        expect((await stage(project, { suite })).held, suite).toEqual(['app.js']);
    },
  );

  it('is found under a suite that is the project, and when other cases run', async () => {
    const project = createProject({ ...suiteIn('evals'), 'a.yaml': CASE, 'b.yaml': CASE });
    for (const suite of ['.', 'a.yaml']) expect((await stage(project, { suite })).held).toEqual(['app.js']);
  });

  it.each([
    ['test', 'check.sh'],
    ['billing', 'total.js'],
    ['src/eval', 'parser.ts'],
    ['.opencode', 'agents/a.md'],
    ['.opencode/skills/eval', 'SKILL.md'],
  ])('is not %s, which holds %s', async (folder, file) => {
    const own = `${folder}/${file}`;
    const checked = { ...CASE, expected: { commands: [`node ${own}`] } };
    const files = { [`${folder}/a.yaml`]: checked, [`${folder}/b.yaml`]: CASE, [own]: '' };
    expect(await stage(files, { suite: `${folder}/a.yaml` })).toMatchObject({ held: [own], after: [] });
  });

  it('gives what the settings and the configuration ask for, but never a case', async () => {
    const { held } = await stage(
      {
        'evals/data/a.yaml': CASE,
        'opencode.json': {
          instructions: ['evals/rules.md'],
          mcp: { m: { command: ['node', 'evals/mcp/m.js'] } },
        },
        'evals/mcp/m.js': "import './tools.js';",
        ...empty(
          'evals/mcp/tools.js',
          'evals/rules.md',
          'evals/data/x.csv',
          'evals/notes.md',
          'evals/test_tmp/.keep',
        ),
      },
      { include: ['evals/data', '.'] },
    );
    expect(held.filter((path) => path.startsWith('evals/'))).toEqual([
      'evals/data/x.csv',
      'evals/mcp/m.js',
      'evals/mcp/tools.js',
      'evals/rules.md',
      'evals/test_tmp/.keep',
    ]);
  });

  it('does not come along with a skill that is linked', async () => {
    const project = createProject({
      'skills/pdf/evals/a.yaml': { ...CASE, fixtures: 'f' },
      ...empty(
        'skills/pdf/SKILL.md',
        'skills/pdf/evals/f/x',
        'skills/pdf/evals/notes.md',
        '.opencode/skills/.keep',
      ),
    });
    symlinkSync('../../skills/pdf', join(project, '.opencode/skills/pdf'));
    const { held } = await stage(project, { suite: 'skills' });
    expect(held).toEqual(['.opencode/skills/.keep', '.opencode/skills/pdf/SKILL.md', 'x']);
  });

  it('is warned of when a case sends the agent there', () => {
    const warnings = (keys: object, given = {}) =>
      loadText(JSON.stringify({ ...CASE, ...keys }), empty('evals/data/a.csv'), given).warnings;
    const prompt = 'Sum up\n./evals/data/a.csv.';
    expect(warnings({ prompt })).toEqual([
      expect.stringMatching(/names evals\/data\/a.csv, which.*`include`/),
    ]);
    expect(warnings({ prompt }, { include: 'evals/data' })).toEqual([]);
    expect(warnings({ prompt, files: { 'evals/data/a.csv': '' } })).toEqual([]);
    expect(warnings({ prompt: 'Create evals/new.txt' })).toEqual([]);
  });
});

describe('the sources of hidden', () => {
  const FILES = {
    'evals/a.yaml': { ...CASE, fixtures: 'fixtures/f' },
    'evals/b.yaml': CASE,
    'evals/c.yaml': { ...CASE, hidden: { 't.js': 'fixtures/f/t.js', test: 'accept' } },
    'evals/d.yaml': { hidden: { x: 'of-a-broken-case' } },
    ...empty(
      'evals/fixtures/f/t.js',
      'evals/fixtures/f/x.js',
      'accept/deep/a.js',
      'app.js',
      'of-a-broken-case',
    ),
  };

  it.each([
    ['a', { held: ['x.js'], after: [] }],
    ['b', { held: ['app.js'], after: [] }],
    ['c', { held: ['app.js'], after: ['t.js', 'test/deep/a.js'] }],
  ])('are in no workspace of %s', async (name, expected) => {
    expect(await stage(FILES, { suite: `evals/${name}.yaml` })).toMatchObject(expected);
  });

  it('may not hold what a workspace starts from', () => {
    const errors = (cases: object[]) =>
      loadText(JSON.stringify({ ...CASE, cases }), empty('evals/f/g/x')).errors;
    expect(errors([{ hidden: { a: '..' } }])).toEqual([expect.stringContaining('cannot be hidden')]);
    expect(errors([{ hidden: { a: 'f' } }, { fixtures: 'f/g' }])).toEqual([
      expect.stringContaining('would be empty'),
    ]);
  });
});

describe("what commands name of the suite's folder", () => {
  const FILES = {
    'package.json': { scripts: { check: 'npm run inner', inner: 'node evals/js/a.js' } },
    Makefile: 'check:\n\t@diff out evals/data/want.txt\n',
    'scripts/check.js': "require('../evals/data/want.txt')",
    'evals/sh/check.sh': '. "$(dirname "$0")/../lib/common.sh"',
    'evals/js/a.js': "import '../lib/shared.js';",
    'evals/top.py': 'from lib.rules import x',
    'evals/other.yaml': { ...CASE, hidden: { x: 'sh/other.sh' } },
    ...empty('evals/sh/beside.txt', 'evals/sh/other.sh', 'evals/data/want.txt', 'evals/data/bug.diff'),
    ...empty('evals/lib/common.sh', 'evals/lib/shared.js', 'evals/lib/rules.py', 'evals/fixtures/f/x.js'),
  };
  const LIB = ['lib/common.sh', 'lib/rules.py', 'lib/shared.js'];
  const inSuite = (paths: string[]) => paths.map((path) => `evals/${path}`);

  it.each([
    ['sh evals/sh/check.sh', [...LIB, 'sh/beside.txt', 'sh/check.sh']],
    ['./evals/sh/check.sh', [...LIB, 'sh/beside.txt', 'sh/check.sh']],
    ['npm run check', ['js/a.js', ...LIB]],
    ['python3 evals/top.py', [...LIB, 'top.py']],
    ['make check', ['data/want.txt']],
    ['node scripts/check.js', ['data/want.txt']],
    ['cd evals/data && ls', ['data/bug.diff', 'data/want.txt']],
    ['cat evals/*/*.txt', ['data/want.txt', 'sh/beside.txt']],
    ['tool --want="$PWD/evals/data/want.txt"', ['data/want.txt']],
    ['grep -r x . && cat evals/other.yaml evals/made-by-the-agent', []],
  ])('comes afterwards for `%s`', async (command, paths) => {
    const { after } = await stage({
      ...FILES,
      'evals/a.yaml': { ...CASE, expected: { commands: [command] } },
    });
    expect(after).toEqual(inSuite(paths));
  });

  it('is lent to setup', async () => {
    const files = {
      ...FILES,
      'evals/a.yaml': { ...CASE, fixtures: 'fixtures/f', setup: 'git apply evals/data/bug.diff' },
    };
    expect(await stage(files)).toEqual({ held: ['x.js'], lent: ['evals/data/bug.diff'], after: [] });
  });

  it('does not replace a file that the agent was given', async () => {
    const commands = ['cat evals/data/*'];
    const files = {
      ...FILES,
      'evals/a.yaml': { ...CASE, files: { 'evals/data/bug.diff': '' }, expected: { commands } },
    };
    expect((await stage(files, { include: 'evals/data/want.txt' })).after).toEqual([]);
  });
});

describe('what commands need of the suite', () => {
  const checking = (command: string, keys = {}) => ({
    prompt: 'p',
    expected: { commands: [command] },
    ...keys,
  });

  it.each([
    [
      'python3 -m pytest evals/py/test_a.py',
      ['evals/__init__.py', 'evals/conftest.py', 'evals/py/test_a.py'],
    ],
    ['python3 -m evals.py.test_a', ['evals/__init__.py', 'evals/conftest.py', 'evals/py/test_a.py']],
    ['cat "$DATA"', ['evals/data/a.json']],
  ])('%s', async (command, wanted) => {
    const files = empty('evals/__init__.py', 'evals/conftest.py', 'evals/py/test_a.py', 'evals/data/a.json');
    const { after } = await stage({
      ...files,
      'evals/a.yaml': checking(command, { env: { DATA: 'evals/data/a.json' } }),
    });
    expect(after).toEqual(wanted);
  });

  it('a project file that another case hides comes back for a check', async () => {
    const staged = await stage({
      'evals/a.yaml': checking('sh test/accept.sh'),
      'evals/b.yaml': { ...CASE, hidden: { 'test/accept.sh': 'test/accept.sh' } },
      ...empty('test/accept.sh', 'app.js'),
    });
    expect(staged).toMatchObject({ held: ['app.js'], after: ['test/accept.sh'] });
  });

  it("a setup script does not bring the case's check and its answer along", async () => {
    const { lent } = await stage({
      'evals/a.yaml': checking('sh evals/bug/check.sh', { setup: 'sh evals/bug/setup.sh' }),
      'evals/bug/setup.sh': 'git apply "$(dirname "$0")/bug.patch"',
      ...empty('evals/bug/check.sh', 'evals/bug/bug.patch', 'evals/bug/solution.patch'),
    });
    expect(lent).toEqual(['evals/bug/bug.patch', 'evals/bug/setup.sh']);
  });
});
