import { describe, it, vi } from 'vitest';
import { accountOf, connect } from '../../src/github/api.js';
import { keySlug } from '../../src/github/artifacts.js';
import { postComment } from '../../src/github/comment.js';
import { readWorkflow } from '../../src/github/workflow.js';
import { FORBIDDEN, REPOSITORY_NAME, startGitHub, TOKEN } from '../support/github-server.js';

// These tests spend their time waiting, as GitHub asks between two writes.
vi.setConfig({ maxConcurrency: 30 });

const MARKER = '<!-- opencode-eval:default -->';

async function thread({ onTestFinished }, login?: string) {
  const github = await startGitHub(login);
  onTestFinished(github.close);
  const post = (report: string, { key = 'default', onlyUpdate = false, ...origin } = {}) => {
    const workflow = {
      ...readWorkflow({ GITHUB_REPOSITORY: REPOSITORY_NAME }),
      commit: 'aaa',
      runId: 1,
      ...origin,
    };
    const api = connect(TOKEN, github.url);
    return postComment(
      { api, workflow, pullRequest: 7, key: keySlug(key), account: accountOf(api) },
      report,
      onlyUpdate,
    );
  };
  const reports = () => github.comments.map(({ body }) => body.split('\n').at(-1));
  return { github, post, reports };
}

describe.concurrent('the comment', () => {
  it.for(['github-actions[bot]', 'some-app[bot]', 'a-person'])(
    'of %s is found among 300',
    async (login, test) => {
      const { github, post, reports } = await thread(test, login);
      github.addComment('another-app[bot]', `${MARKER}\ncopied`);
      github.addComment(login, `> ${MARKER}\nquoted`);
      for (let count = 2; count < 300; count++) github.addComment('a-reviewer', 'chat');
      const first = await post('one');
      test.expect(await post('two', { commit: 'bbb', runId: 2 })).toEqual(first);
      test.expect(reports().filter((report) => report !== 'chat')).toEqual(['copied', 'quoted', 'two']);
    },
  );

  it("is the default token's when GraphQL does not say who we are", async (test) => {
    const { github, post, reports } = await thread(test);
    github.fail(/graphql/, FORBIDDEN);
    await post('one');
    await post('two');
    test.expect(reports()).toEqual(['two']);
  });

  it.for([
    ['github-actions[bot]', { status: 200, body: {} }],
    ['some-app[bot]', { status: 404 }],
    ['a-person', { status: 502 }],
  ] as const)('of %s stays one when asking who we are gives %j', async ([login, answer], test) => {
    const { github, post, reports } = await thread(test, login);
    github.fail(/graphql|user$/, answer);
    github.addComment('another-app[bot]', `${MARKER}\ncopied`);
    const first = await post('one');
    test.expect(await post('two', { commit: 'bbb', runId: 2 })).toEqual(first);
    test.expect(reports()).toEqual(['copied', 'two']);
  });

  it('is one for each key, whatever the key holds', async (test) => {
    const { github, post, reports } = await thread(test);
    const keys = ['api', 'API', 'api-v2', 'x --> @team'];
    for (const key of keys) await post(key, { key });
    test.expect(reports()).toEqual(keys);
    for (const { body } of github.comments) test.expect(body).toMatch(/^<!-- opencode-eval:\w+(-\w+)* -->\n/);
  });

  it('with onlyUpdate is replaced but not started', async (test) => {
    const { post, reports } = await thread(test);
    test.expect(await post('green', { onlyUpdate: true })).toBeUndefined();
    await post('red');
    await post('green again', { onlyUpdate: true });
    test.expect(reports()).toEqual(['green again']);
  });

  it('is one after two runs at once, and shows the newer', async (test) => {
    const { github, post, reports } = await thread(test);
    await Promise.all([post('old'), post('new', { commit: 'bbb', runId: 2 })]);
    test.expect(github.requests.filter((line) => /POST .*comments/.test(line))).toHaveLength(2);
    test.expect(reports()).toEqual(['new']);
  });

  it.for([
    ['an older run that ends late', 'bbb', { commit: 'aaa', runId: 1 }, 'first'],
    ['a re-run of an older commit', 'bbb', { commit: 'aaa', runId: 1, attempt: 2 }, 'first'],
    ['a later run of an older commit', 'bbb', { commit: 'aaa', runId: 9 }, 'first'],
    ['an older run when the head is unknown', undefined, { commit: 'aaa', runId: 1 }, 'first'],
    ['an older run of the same commit', 'bbb', { commit: 'bbb', runId: 1 }, 'first'],
    ['a re-run of the same commit', 'bbb', { commit: 'bbb', runId: 1, attempt: 2 }, 'second'],
    ['a commit that was pushed back', 'aaa', { commit: 'aaa', runId: 1, attempt: 2 }, 'second'],
    ['a newer commit that is not the head any more', 'ddd', { commit: 'ccc', runId: 9 }, 'second'],
  ] as const)('after %s', async ([, head, origin, shown], test) => {
    const { github, post, reports } = await thread(test);
    await post('first', { commit: 'bbb', runId: 5 });
    github.pullRequest.head = head;
    test.expect((await post('second', origin))?.superseded).toBe(shown === 'first');
    test.expect(reports()).toEqual([shown]);
  });

  const secondary = { message: 'You have exceeded a secondary rate limit.' };
  it.for([
    ['a 502 on listing', /GET .*comments/, { status: 502 }],
    ['a 500 on creating', /POST .*comments/, { status: 500 }],
    ['a 504 after it was created', /POST .*comments/, { status: 504, afterEffect: true }],
    [
      'a secondary rate limit',
      /POST .*comments/,
      { status: 403, body: secondary, headers: { 'retry-after': '1' } },
    ],
    ['a 429', /GET .*comments/, { status: 429, headers: { 'retry-after': '1' } }],
    [
      'a rate limit',
      /GET .*comments/,
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
    ],
  ] as const)('is written once despite %s', async ([, route, fault], test) => {
    const { github, post, reports } = await thread(test);
    github.fail(route, { ...fault, times: 1 });
    test.expect((await post('one'))?.url).toBe(github.comments[0].html_url);
    test.expect(reports()).toEqual(['one']);
    test.expect(github.comments[0].id).toBe(1);
  });

  it('does not wait an hour for a rate limit', async (test) => {
    const { github, post } = await thread(test);
    const headers = {
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3600),
    };
    github.fail(/comments/, { status: 403, body: { message: 'API rate limit exceeded' }, headers });
    await test.expect(post('one')).rejects.toThrow('rate limit');
  });

  it('is given up when creating it keeps failing', async (test) => {
    const { github, post } = await thread(test);
    github.fail(/POST .*comments/, { status: 503 });
    await test.expect(post('one')).rejects.toMatchObject({ status: 503 });
    test.expect(github.requests.filter((line) => /POST .*comments/.test(line))).toHaveLength(3);
  });
});
