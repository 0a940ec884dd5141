import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listFolder, listProject } from '../../src/workspace/listing.js';
import { followLinks } from '../../src/workspace/paths.js';
import { createTemplate } from '../../src/workspace/template.js';
import { Workspace } from '../../src/workspace/workspace.js';
import { createProject } from '../support/project.js';

const FILES = {
  a: '1',
  'b/a': '2',
  'b/b/a': '3',
  '.gitignore': 'c\n',
  'node_modules/a': '4',
  'b/node_modules/a/b': '5',
};

async function workspaceOf(root: string) {
  const folder = createProject();
  const template = await createTemplate(join(folder, 'template'), [{ root, ...listFolder(root) }], []);
  return Workspace.create(join(folder, 'site'), template);
}

function picture(root: string, prefix = ''): Record<string, string> {
  return Object.assign(
    {},
    ...fs.readdirSync(join(root, prefix)).map((name) => {
      const path = join(prefix, name);
      const stats = fs.lstatSync(join(root, path));
      if (stats.isDirectory()) return { [`${path}/`]: `${stats.mode}`, ...picture(root, path) };
      const read = stats.isSymbolicLink() ? fs.readlinkSync : fs.readFileSync;
      return { [path]: `${stats.mode} ${read(join(root, path), 'latin1')}` };
    }),
  );
}

const path = fc
  .array(fc.constantFrom('a', 'b', 'c', 'node_modules', '.git'), { minLength: 1, maxLength: 3 })
  .map((names) => join(...names));
const kinds = fc.constantFrom('write', 'nest', 'remove', 'chmod', 'move', 'hardLink', 'linkOut', 'look');
const steps = fc.array(fc.tuple(kinds, path, path), { maxLength: 12, size: 'max' });

function act(workspace: Workspace, list: [string, string, string][], outside: string) {
  const actions = {
    write: (at) => fs.writeFileSync(at, `9${list.length}`),
    nest: (at) => fs.mkdirSync(at, { recursive: true }),
    remove: (at) => fs.rmSync(at, { recursive: true }),
    chmod: (at) => fs.chmodSync(at, 0o777),
    move: (at, to) => fs.renameSync(at, to),
    hardLink: (at, to) => fs.linkSync(at, to),
    linkOut: (at) => {
      fs.rmSync(at, { recursive: true, force: true });
      fs.symlinkSync(outside, at);
    },
    look: () => workspace.changes(),
  };
  for (const [name, ...paths] of list) {
    const [at, to] = paths.map((each) => join(workspace.directory, each));
    if (followLinks(at) !== at || followLinks(dirname(to)) !== dirname(to)) continue;
    // Change times are only as fine as the kernel's tick.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, name === 'look' ? 5 : 0);
    try {
      actions[name](at, to);
    } catch {}
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, name === 'look' ? 5 : 0);
  }
}

async function expectKnownAndUndone(workspace: Workspace, start: Record<string, string>) {
  workspace.remainingChanges(true);
  const now = picture(workspace.directory);
  const differing = Object.keys({ ...start, ...now }).filter(
    (file) => !/\/$|^\.git(\/|$)/.test(file) && start[file] !== now[file],
  );
  const changed = workspace.changeLog.fileChanges().map((change) => change.path);
  expect(changed.sort()).toEqual(differing.sort());
  await workspace.reset();
  expect(picture(workspace.directory)).toEqual(start);
}

test('whatever is done to a workspace, its changes are known and a reset undoes it', async () => {
  const outside = createProject({ a: 'outside', 'b/a': 'outside' });
  const untouched = picture(outside);
  const workspace = await workspaceOf(createProject(FILES));
  const start = picture(workspace.directory);
  const property = fc.asyncProperty(steps, async (list) => {
    act(workspace, list, outside);
    await expectKnownAndUndone(workspace, start);
    expect(picture(outside)).toEqual(untouched);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

test('whatever a set-up does, every workspace can start from it and go back', async () => {
  const outside = createProject({ a: 'outside', 'b/a': 'outside' });
  const untouched = picture(outside);
  const first = await workspaceOf(createProject(FILES));
  const second = await Workspace.create(join(dirname(first.folder), 'next'), first.template);
  const plain = picture(first.directory);
  const property = fc.asyncProperty(steps, steps, async (setup, work) => {
    act(first, setup, outside);
    const start = picture(first.directory);
    const { state } = first.saveStart(join(dirname(first.folder), 'saved'));
    for (const workspace of [first, second]) {
      workspace.startFrom(state);
      act(workspace, work, outside);
      await expectKnownAndUndone(workspace, start);
      workspace.startFrom(undefined);
      expect(picture(workspace.directory)).toEqual(plain);
    }
    expect(picture(outside)).toEqual(untouched);
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

test("a start state names each workspace's own folder, in text, in binary files and in links", async () => {
  const first = await workspaceOf(createProject(FILES));
  const second = await Workspace.create(join(dirname(first.folder), 'next'), first.template);
  const binary = ({ tmp }) => Buffer.concat([Buffer.from([0, 255]), Buffer.from(tmp)]);
  fs.writeFileSync(join(first.directory, 'run'), binary(first), { mode: 0o755 });
  fs.symlinkSync(first.directory, join(first.home, 'link'));
  second.startFrom(first.saveStart(join(dirname(first.folder), 'saved')).state);
  expect(fs.readFileSync(join(second.directory, 'run'))).toEqual(binary(second));
  expect(fs.statSync(join(second.directory, 'run')).mode & 0o100).toBe(0o100);
  expect(fs.readlinkSync(join(second.home, 'link'))).toBe(second.directory);
  fs.utimesSync(join(second.directory, 'run'), 1, 1);
  expect(second.remainingChanges(true)).toBeUndefined();
});

test('a reset survives names that are not UTF-8, and pipes are never read', async () => {
  const workspace = await workspaceOf(createProject(FILES));
  const start = picture(workspace.directory);
  execaSync('sh', ['-c', `mkfifo pipe; touch "$(printf 'x\\377')" "b/$(printf '\\376')"`], {
    cwd: workspace.directory,
  });
  expect(workspace.remainingChanges(true)?.files).toContain('pipe');
  expect(workspace.changeLog.fileChanges()).toContainEqual({ path: 'pipe', kind: 'added', binary: true });
  await workspace.reset();
  expect(picture(workspace.directory)).toEqual(start);
});

test("a case's own files are the start, not a change", async () => {
  const workspace = await workspaceOf(createProject(FILES));
  workspace.write({ 'new/file': 'one\n', a: 'case' });
  expect(workspace.remainingChanges(true)).toBeUndefined();
  fs.rmSync(join(workspace.directory, 'new/file'));
  workspace.remainingChanges(false);
  expect(workspace.changeLog.fileChanges()).toMatchObject([{ path: 'new/file', kind: 'deleted' }]);
  await workspace.reset();
  expect(fs.readFileSync(join(workspace.directory, 'a'), 'utf8')).toBe('1');
});

test.each([true, false])(
  'ignored files stay out and dependencies come along (git repository: %s)',
  async (isRepository) => {
    const root = createProject({ ...FILES, c: 'secret', 'b/.gitignore': '.venv/\n', 'b/.venv/lib': '' });
    if (isRepository) execaSync('git', ['init', '-q'], { cwd: root });
    const { files, dependencies } = await listProject(root);
    expect(files.sort()).toEqual(['.gitignore', 'a', 'b/.gitignore', 'b/a', 'b/b/a']);
    expect(dependencies.sort()).toEqual(['b/.venv', 'b/node_modules', 'node_modules']);
  },
);

test("a nested repository follows its own ignore rules, another work tree stays out, and Yarn's cache comes along", async () => {
  const root = createProject({
    '.gitignore': '.yarn/cache\n',
    '.yarn/releases/yarn.cjs': '',
    '.yarn/cache/a.zip': '',
    ...Object.fromEntries(
      ['module', 'clone'].flatMap((name) => [
        [`${name}/.gitignore`, '.env'],
        [`${name}/.env`, ''],
      ]),
    ),
  });
  const commit = 'git init -q; git add .; git -c user.name=T -c user.email=t@example.invalid commit -qm A';
  const script = `(cd module; ${commit}); (cd clone; ${commit}); git init -q; git add module; git -C module worktree add -q ../other`;
  execaSync('sh', ['-ec', script], { cwd: root });
  const { files, dependencies } = await listProject(root);
  expect(files.sort()).toEqual([
    '.gitignore',
    '.yarn/releases/yarn.cjs',
    'clone/.gitignore',
    'module/.gitignore',
  ]);
  expect(dependencies).toEqual(['.yarn/cache']);
});

test('the dependencies of a read-only checkout are writable, before and after a reset', async () => {
  const root = createProject(FILES);
  execaSync('chmod', ['-R', 'a-w', root]);
  const workspace = await workspaceOf(root);
  const start = picture(workspace.directory);
  expect(fs.statSync(join(workspace.directory, 'node_modules/a')).mode & 0o200).toBe(0o200);
  fs.rmSync(join(workspace.directory, 'node_modules'), { recursive: true });
  workspace.remainingChanges(true);
  await workspace.reset();
  execaSync('chmod', ['-R', 'u+w', root]);
  expect(picture(workspace.directory)).toEqual(start);
});
