import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commandFor, ownCommand } from '../src/distribution.js';
import { createProject } from './support/project.js';

const CLI = 'dist/cli/index.js';
const NPX = 'npx --yes --prefix=/ --allow-git=all';

/** An installation at `folder`, started from `work` as this bundle. */
function machine(folder: string, bundle = 'cli') {
  const root = createProject({ [`${folder}/${CLI}`]: '', 'work/README.md': '' });
  const cli = join(root, folder, CLI);
  return {
    root,
    cli,
    link(path: string, target = cli) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      symlinkSync(target, join(root, path));
    },
    command: (env = {}, started = folder) =>
      commandFor({
        cli,
        script: join(root, started, `dist/${bundle}/index.js`),
        cwd: join(root, 'work'),
        env,
      }),
  };
}

const said = (repository: string, ref: string) => ({
  GITHUB_ACTION_REPOSITORY: repository,
  GITHUB_ACTION_REF: ref,
});

describe('on a laptop', () => {
  it('names a clone by its path, quoted', () => {
    expect(ownCommand()).toBe(`node ${CLI}`);
    const { root, command } = machine('my tools');
    expect(command()).toBe(`node '${root}/my tools/${CLI}'`);
  });

  it("names the project's own installation, also behind pnpm's link", () => {
    const { root, link, command } = machine('store/ours');
    link('work/node_modules/opencode-eval-action', join(root, 'store/ours'));
    link('work/node_modules/.bin/opencode-eval');
    expect(command()).toBe('node_modules/.bin/opencode-eval');
  });

  it('uses the bare name only when the shell will find this installation by it', () => {
    const { root, cli, link, command } = machine('ours');
    link('bin/opencode-eval');
    link('_npx/node_modules/.bin/opencode-eval');
    link('other/opencode-eval', join(root, 'work/README.md'));
    const withPath = (...folders: string[]) =>
      command({ PATH: folders.map((folder) => join(root, folder)).join(':') });
    expect(withPath('empty', 'bin')).toBe('opencode-eval');
    expect(withPath('other', 'bin')).toBe(`node ${cli}`);
    expect(withPath('_npx/node_modules/.bin')).toBe(`node ${cli}`);
  });

  it("takes no notice of a runner's variables in a `run:` step", () => {
    const { cli, command } = machine('ours');
    expect(command(said('other/wrapper', 'v9'))).toBe(`node ${cli}`);
  });
});

describe('in the action', () => {
  it.each([
    ['_actions/acme/eval/v1', said('acme/eval', 'v1'), 'github.com/acme/eval.git#v1'],
    ['_actions/acme/eval/release/1', said('acme/eval', 'release/1'), 'github.com/acme/eval.git#release/1'],
    ['_actions/acme/eval/v1', said('other/wrapper', 'v9'), 'github.com/acme/eval.git#v1'],
    [
      '_actions/acme/eval/v1',
      { GITHUB_SERVER_URL: 'https://git.example:8443/' },
      'git.example:8443/acme/eval.git#v1',
    ],
    ['elsewhere', said('acme/eval', 'v1'), 'github.com/acme/eval.git#v1'],
  ])('at %s with %j, names %s', (folder, env, address) => {
    expect(machine(folder, 'action').command(env)).toBe(`${NPX} 'git+https://${address}'`);
  });

  it("follows the runner's link into its cache of actions", () => {
    const { root, link, command } = machine('cache/abc', 'action');
    link('_actions/acme/eval/v1', join(root, 'cache/abc'));
    expect(command({}, '_actions/acme/eval/v1')).toBe(`${NPX} 'git+https://github.com/acme/eval.git#v1'`);
  });

  it('names the checkout for `uses: ./`, whatever the variables say', () => {
    expect(machine('work', 'action').command(said('other/wrapper', 'v9'))).toBe(`node ${CLI}`);
    expect(machine('work/tools/eval', 'action').command()).toBe(`node tools/eval/${CLI}`);
  });

  it.each([
    ['_actions/other/mono/v1/vendor/eval', said('other/mono', 'v1')],
    ['elsewhere', {}],
    ['elsewhere', said('acme/eval', 'v1::path:other')],
    ['elsewhere', said('acme/eval', "v1';$(id)")],
    ['elsewhere', said('acme/eval', '--upload-pack=x')],
    ['elsewhere', said('acme/..', 'v1')],
    ['elsewhere', { ...said('acme/eval', 'v1'), GITHUB_SERVER_URL: 'https://github.com@other.example' }],
  ])('at %s with %j, names no repository', (folder, env) => {
    const { cli, command } = machine(folder, 'action');
    expect(command(env)).toBe(`node ${cli}`);
  });
});
