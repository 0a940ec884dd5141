import { execaSync } from 'execa';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readWorkflow, type Workflow } from '../../src/github/workflow.js';
import {
  FORBIDDEN,
  REPOSITORY_ID,
  REPOSITORY_NAME,
  runtimeToken,
  startGitHub,
  TOKEN,
} from '../support/github-server.js';
import { createProject } from '../support/project.js';
import { saveRun } from '../support/saved-runs.js';
import { caseOf } from '../support/verdicts.js';

/** `topic` left main at m1 and is merged with m3. Main went on to m4, and a force-push removed `gone`. */
const HISTORY = {
  m0: [],
  m1: ['m0'],
  topic: ['m1'],
  m2: ['m1'],
  gone: ['m2'],
  m3: ['m2'],
  merge: ['m3', 'topic'],
  m4: ['m3'],
};
const NO_GIT = { folder: createProject(), revision: undefined };

const github = await startGitHub();
afterAll(github.close);
// The toolkit reads the API's address as it loads, and would else download from GitHub itself.
vi.stubEnv('GITHUB_API_URL', github.url);
vi.stubEnv('GITHUB_SERVER_URL', 'https://github.com');
vi.stubEnv('ACTIONS_RESULTS_URL', github.url);
const { connect } = await import('../../src/github/api.js');
const { uploadResults } = await import('../../src/github/artifacts.js');
const { findBaseline } = await import('../../src/github/baseline.js');
const { checkoutAt, mergedWith, publishedCommit } = await import('../../src/github/commits.js');

beforeEach(() => {
  github.reset();
  for (const [sha, parents] of Object.entries(HISTORY)) github.commits.set(sha, { parents });
  // The toolkit writes its progress and workflow commands there.
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
});
afterEach(() => vi.restoreAllMocks());

function remote(differences: Partial<Workflow> = {}) {
  const workflow = {
    ...readWorkflow({ GITHUB_REPOSITORY: REPOSITORY_NAME }),
    ...{ event: 'pull_request', commit: 'topic', eventCommit: 'merge', baseCommit: 'm1', runId: 50 },
    ...differences,
  };
  const api = connect(TOKEN, github.url);
  api.hook.before('request', (options) => void Object.assign(options.request, { retries: 0 }));
  return { api, workflow };
}

describe('the commit that a change is merged with', () => {
  it('is read from a shallow checkout, with no request', async () => {
    const [origin, clone] = [createProject(), createProject()];
    const git = (...args) =>
      execaSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], { cwd: origin })
        .stdout;
    git('init', '-b', 'main');
    const commit = (message, ...parents) =>
      git('commit-tree', git('write-tree'), '-m', message, ...parents.flatMap((parent) => ['-p', parent]));
    const [base, head] = [commit('Base'), commit('Head')];
    const merge = commit('Merge\n\nparent 123', base, head);
    git('update-ref', 'refs/heads/main', merge);
    git('clone', '--depth=1', `file://${origin}`, clone);
    expect(await mergedWith(await checkoutAt(clone), remote({ commit: head, eventCommit: merge }))).toBe(
      base,
    );
    expect(github.requests).toEqual([]);
  });

  it.each([
    ['no git', undefined, {}, 'm3'],
    ['the head checked out', 'topic', {}, 'm1'],
    ['the head checked out after it took in m3', 'merge', { commit: 'merge', eventCommit: 'later' }, 'm3'],
    ['a commit that only the runner has', 'local', {}, 'm3'],
    ['a merge queue', 'queued', { event: 'merge_group', baseCommit: 'm2' }, 'm2'],
    ['pull_request_target on the merge', 'merge', { event: 'pull_request_target', eventCommit: 'm4' }, 'm3'],
    ['pull_request_target on the head', 'topic', { event: 'pull_request_target', eventCommit: 'm4' }, 'm1'],
    ['pull_request_target on the base', 'm4', { event: 'pull_request_target', eventCommit: 'm4' }, 'm4'],
    ['a merge commit that GitHub does not show', undefined, { eventCommit: 'hidden' }, undefined],
  ])('with %s', async (_, revision, differences, expected) => {
    github.commits.set('later', { parents: ['m4', 'merge'] });
    expect(await mergedWith({ ...NO_GIT, revision }, remote(differences))).toBe(expected);
  });
});

it.each([
  ['topic', 'topic'],
  ['m4', 'm4'],
  ['local', 'merge'],
  [undefined, 'merge'],
])('a checkout of %s is linked to as %s', async (revision, expected) => {
  expect(await publishedCommit(revision, remote())).toBe(expected);
});

describe('the baseline', () => {
  async function pushed(commits: Record<string, number>, outcome = 'P') {
    const results = await saveRun([caseOf('a', outcome)]);
    for (const [commit, id] of Object.entries(commits)) {
      github.runs.set(id, { id, commit, event: 'push', branch: 'main', headRepositoryId: REPOSITORY_ID });
      vi.stubEnv('ACTIONS_RUNTIME_TOKEN', runtimeToken(id));
      await uploadResults(results, 'default', remote({ event: 'push', runId: id }).workflow);
      github.artifacts.at(-1).name = 'opencode-eval.default.baseline';
    }
    return github.artifacts.at(-1);
  }

  async function find(differences: Partial<Workflow> = {}) {
    const search = {
      token: TOKEN,
      branch: 'main',
      key: 'default',
      folder: createProject(),
      checkout: NO_GIT,
    };
    const { baseline, notices } = await findBaseline({ ...search, ...remote(differences) });
    return [baseline?.source, notices.join()];
  }

  it("is that commit's run, however many came later", async () => {
    await pushed({ m1: 10, m3: 30 });
    const later = await pushed({ m4: 60 });
    github.artifacts.unshift(...Array.from({ length: 120 }, (_, index) => ({ ...later, id: 1000 + index })));
    expect(await find()).toEqual(['main, run 30', '']);
    expect(github.requests.filter((line) => line.endsWith('/commits'))).toEqual([]);
  });

  it("is else the nearest ancestor's, not the newest run, and says so", async () => {
    await pushed({ m2: 20, gone: 25, m0: 40, m4: 60 });
    expect(await find()).toEqual(['main, run 20', expect.stringMatching(/^`m3`.*nearest ancestor.*`m2`/)]);
  });

  it('passes over results that expired, have no verdict or are not trusted', async () => {
    await pushed({ m0: 5, m1: 10 });
    github.runs.get(10).event = 'pull_request';
    await pushed({ m2: 20 }, 'E');
    (await pushed({ m3: 30 })).expired = true;
    expect(await find()).toEqual(['main, run 5', expect.stringContaining('`m0`')]);
    github.artifacts[0].expired = true;
    expect(await find()).toEqual([undefined, expect.stringContaining('have expired')]);
  });

  it('is never of a later commit, or of one that a force-push removed', async () => {
    await pushed({ gone: 25, m4: 40 });
    expect(await find()).toEqual([undefined, expect.stringContaining('neither `m3`')]);
  });

  it('is looked for through 1,000 commits', async () => {
    await pushed({ m4: 40 });
    for (let count = 1; count <= 1000; count++)
      github.commits.set(`n${count}`, { parents: [count === 1 ? 'm4' : `n${count - 1}`] });
    expect((await find({ event: 'merge_group', baseCommit: 'n999' }))[0]).toBe('main, run 40');
    expect((await find({ event: 'merge_group', baseCommit: 'n1000' }))[0]).toBeUndefined();
  });

  it.each([
    [/shop\/commits$/, { status: 404 }, /history could not be read.*contents: read/],
    [/shop\/commits$/, { status: 500 }, /history could not be read.*Server Error/],
    [/git\/commits/, { status: 500 }, /could not be fetched.*Server Error/],
  ])('is not guessed when %s answers %j', async (route, fault, notice) => {
    await pushed({ m2: 20, gone: 25 });
    github.fail(route, fault);
    expect(await find()).toEqual([undefined, expect.stringMatching(notice)]);
  });

  it("is the event's base or else an earlier run, with a notice, when no commit can be read", async () => {
    await pushed({ m1: 10, m2: 20, m4: 60 });
    github.runs.set(50, { ...github.runs.get(10), id: 50, event: 'pull_request' });
    github.fail(/commits/, FORBIDDEN);
    const notice = expect.stringMatching(/could not be found.*contents: read/);
    expect(await find()).toEqual(['main, run 10', notice]);
    expect(await find({ baseCommit: 'm0' })).toEqual(['main, run 20', notice]);
  });
});
