import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadText } from '../support/suite.js';

const BASE = 'prompt: p\nevaluators: [budget]\n';
const SOURCES = { 'evals/hidden/accept.sh': 'true', 'checks/unit/a.test.js': '' };
const load = (keys: string) => loadText(BASE + keys, SOURCES);

describe('setup, env, stubs and hidden', () => {
  it('are read as written', () => {
    const { first, errors, warnings, project } = load(`setup: [git add ., "echo a, b", ""]
env: { V: 1.10, ID: 007, ON: true, NONE: }
stubs: { gh: echo 1, docker: , g++: "" }
hidden: { ./test/accept.sh: hidden/accept.sh, test/unit/: checks/unit }`);
    expect([...errors, ...warnings]).toEqual([]);
    expect(first).toMatchObject({
      setup: ['git add .', 'echo a, b'],
      env: { V: '1.10', ID: '007', ON: 'true', NONE: '' },
      stubs: { gh: 'echo 1', docker: '', 'g++': '' },
      hidden: {
        'test/accept.sh': join(project, 'evals/hidden/accept.sh'),
        'test/unit': join(project, 'checks/unit'),
      },
      lines: { setup: 3 },
    });
  });

  it('take one text for one command', () => {
    expect(load('setup: |\n  cd a\n  echo b, c\n').first?.setup).toEqual(['cd a\necho b, c\n']);
  });

  it('count in the definition only when they hold something, and wherever the project lies', () => {
    const definition = (keys: string) => load(keys).first?.definition;
    expect(definition('setup: []\nenv: {}\nstubs:\nhidden: {}')).toBe(definition(''));
    const forms = [
      '',
      'setup: a',
      'env: {A: b}',
      'stubs: {a: b}',
      'hidden: {a: hidden}',
      'hidden: {a: checks}',
    ];
    expect(new Set(forms.map(definition)).size).toBe(forms.length);
    expect(definition('hidden: {a: hidden}')).toBe(definition('hidden: {a: hidden}'));
  });

  it('are shared like other keys', () => {
    const { cases } = load('setup: a\nenv: {A: 1, B: 1}\ncases: [{id: x}, {id: y, setup: b, env: {B: 2}}]');
    expect(cases.map(({ setup, env }) => [setup, env])).toEqual([
      [['a'], { A: '1', B: '1' }],
      [['b'], { A: '1', B: '2' }],
    ]);
  });

  it.each([
    ['setup:\n  - git commit -m "fix: a"', '4: "setup" must be text, not a map of keys. Put text that holds'],
    ['setup: ["a\\0"]', '3: This command of "setup" has a NUL'],
    ['env:\n  A: b\n  1X: c', '5: "1X" in "env" is no name for a variable'],
    ['env: {A: "\\0"}', '3: The value of "A" has a NUL'],
    ['env: {A: b, C: [d]}', '3: "env.C" must be text'],
    ['stubs: {bin/gh: a}', '3: "bin/gh" in "stubs" is no name of a program'],
    ['stubs: {gh pr: a}', '3: "gh pr" in "stubs" is no name of a program'],
    ['stubs: {..: a}', '3: ".." in "stubs" is no name of a program'],
    ['hidden: {../a: hidden}', '3: "../a" is outside the workspace'],
    ['hidden: {.git/hooks: hidden}', '3: ".git/hooks" belongs to git itself'],
    ['hidden: {a: nope}', '3: There is no file or folder "nope"'],
    ['hidden: {a/: hidden/accept.sh}', '3: There is no folder "hidden/accept.sh"'],
    ['hidden: {a: hidden, ./a: checks}', '3: "./a" is in "hidden" twice'],
    ['hidden: {a: }', '3: "hidden.a" must not be empty'],
  ])('refuse %s', (keys, error) => {
    expect(load(keys).errors).toEqual([expect.stringContaining(error)]);
  });

  it.each([
    'setup: { files: { a: b } }',
    'setup: [{ action: create_file, path: a }]',
    'setup: false',
    'env: staging',
    'env: [A=b]',
    'stubs: { gh: { stdout: a } }',
    'hidden: true',
    'stub: a',
    'end: 3',
  ])("only warn of another tool's %s", (keys) => {
    const { first, errors, warnings } = load(keys);
    expect(errors).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/^3: .*has no effect/)]);
    expect(first?.definition).toBe(load('').first?.definition);
  });
});
