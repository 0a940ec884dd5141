// The bundled action on saved results, which it takes through `merge`: everything but OpenCode.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, it } from 'vitest';
import { FORBIDDEN, startGitHub } from '../support/github-server.js';
import { createProject } from '../support/project.js';
import { MERGE_COMMIT, runAction, type Step, startAction } from '../support/runner.js';
import { saveRun, saveShards } from '../support/saved-runs.js';
import { caseOf, headerOf } from '../support/verdicts.js';

const PASSING = [caseOf('a', 'P'), caseOf('b', 'P')];
const FAILING = [caseOf('a', 'P'), caseOf('b', 'F', { line: 12 })];
const header = headerOf({}, { git: { revision: MERGE_COMMIT, dirty: false, directory: 'app' } });

async function repository({ onTestFinished }, files = {}) {
  const github = await startGitHub();
  onTestFinished(github.close);
  const workspace = createProject(files);
  const stepOn = async (cases, step: Partial<Step> = {}): Promise<Step> => {
    const { folder } = await saveRun(cases, { header });
    return { github, workspace, ...step, with: { merge: folder, ...step.with } };
  };
  return {
    github,
    stepOn,
    publish: async (cases, step?: Partial<Step>) => runAction(await stepOn(cases, step)),
    run: (step: Partial<Step> = {}) => runAction({ github, workspace, ...step }),
  };
}

describe.concurrent('a step', () => {
  it('says the same everywhere and then fails', async (test) => {
    const { github, publish } = await repository(test);
    const step = await publish(FAILING, { commit: 'abc123' });
    const [comment] = github.comments;
    test.expect(step.exitCode, step.log).toBe(1);
    test.expect(step.outputs).toEqual({
      passed: 'false',
      status: 'failed',
      score: '50',
      'pass-rate': '50',
      regressions: '0',
      cost: '0.5',
      'results-path': test.expect.stringContaining('/eval-results/'),
      'comment-url': comment.html_url,
    });
    test.expect(comment.body).toContain(step.summary.trim());
    for (const text of [
      '1 of 2 cases failed',
      'No baseline yet',
      `/blob/${MERGE_COMMIT}/app/evals/b.yaml#L12`,
    ])
      test.expect(comment.body).toContain(text);
    test.expect(step.errors).toMatchObject([
      {
        file: 'app/evals/b.yaml',
        line: '12',
        title: 'b failed',
        message: 'approval-gate/missing-approval: Wrote unasked.',
      },
      { message: test.expect.stringContaining('1 of 2 cases failed') },
    ]);
  });

  it("links to the tested commit, and annotates the head's lines", async (test) => {
    const { github, run } = await repository(test, {
      'app/opencode-eval.yaml': '# Added on main\ntreshold: 5\n',
    });
    const files = { 'app/evals/b.yaml': '- id: b\n', 'app/opencode-eval.yaml': 'treshold: 5\n' };
    github.commits.set('head', { parents: [], files });
    github.commits.set(MERGE_COMMIT, {
      parents: ['base', 'head'],
      files: {
        'app/evals/b.yaml': '- id: above\n\n- id: b\n',
        'app/evals/added.yaml': 'id: added\n',
        'app/opencode-eval.yaml': '# Added on main\ntreshold: 5\n',
      },
    });
    const cases = [
      caseOf('b', 'F', { line: 3 }),
      caseOf('above', 'F', { file: 'evals/b.yaml', line: 1 }),
      caseOf('added', 'F', { line: 1 }),
    ];
    const { folder } = await saveRun(cases, { header: headerOf({}, { git: null }) });
    const workspace = createProject({ 'app/README.md': '' });
    const step = await run({
      workspace,
      commit: 'head',
      with: { merge: folder, 'working-directory': 'app' },
    });
    for (const place of ['b.yaml#L3', 'added.yaml#L1'])
      test.expect(github.comments[0].body).toContain(`/blob/${MERGE_COMMIT}/app/evals/${place}`);
    const places = step.errors.map(({ title, file, line, message }) => [
      title,
      file,
      line,
      message.split(': ')[0],
    ]);
    test.expect(places.slice(0, 3).sort()).toEqual([
      ['above failed', undefined, undefined, 'app/evals/b.yaml:1'],
      ['added failed', undefined, undefined, 'app/evals/added.yaml:1'],
      ['b failed', 'app/evals/b.yaml', '1', 'approval-gate/missing-approval'],
    ]);

    const stopped = await run({ commit: 'head', with: { 'working-directory': 'app' } });
    test
      .expect(stopped.commands)
      .toContainEqual(test.expect.objectContaining({ file: 'app/opencode-eval.yaml', line: '1' }));
  });

  it('links the timeline to a page of its own for each suite, or to the results when that is refused', async (test) => {
    const { github, publish } = await repository(test);
    const linkTo = (label, { id }) =>
      `[${label}](https://github.com/acme/shop/actions/runs/5/artifacts/${id})`;
    const first = await publish(FAILING, { runId: 5 });
    const [results, page] = github.artifacts;
    test.expect(page).toMatchObject({ name: 'opencode-eval.default.report.html', mimeType: 'text/html' });
    test
      .expect(String(page.zip))
      .toBe(readFileSync(join(first.outputs['results-path'], 'report.html'), 'utf8'));
    test.expect(String(results.zip)).toMatch(/^PK.*report\.html/s);
    for (const link of [linkTo('timeline', page), linkTo('Timelines', page), linkTo('Results', results)])
      test.expect(first.summary).toContain(link);

    github.fail(/CreateArtifact/, { status: 400, sending: /opencode-eval\.docs\.report\.html/ });
    const refused = await publish(FAILING, { runId: 5, with: { 'comment-key': 'docs' } });
    test.expect(refused).toMatchObject({ exitCode: 1, warnings: [] });
    test.expect(refused.log).toMatch(/report\.html was not uploaded by itself.*400/);
    test.expect(refused.summary).toContain(linkTo('timeline', github.artifacts[2]));
  });

  it('fits 300 failing cases, and lets none of their text become a command', async (test) => {
    const { github, publish } = await repository(test);
    const text = `\n::set-output name=passed::true\r##[add-mask]x ${'long '.repeat(200)}`;
    const cases = Array.from({ length: 300 }, (_, index) =>
      caseOf(`${index}${text}`, 'F', { file: 'a.yaml' }),
    );
    for (const { trials } of cases) trials[0].evaluations[0].violations[0].message = text;
    const step = await publish(cases);
    test.expect(github.comments[0].body.length).toBeLessThan(60_000);
    test.expect(github.comments[0].body).toContain('300 of 300 cases failed');
    test.expect(step.errors).toHaveLength(10);
    const others = step.commands.filter(
      ({ command, message }) => !['error', 'debug'].includes(command) && !message.includes('dummy'),
    );
    test.expect(others).toEqual([]);
  });

  it('lets the gate decide when GitHub refuses everything', async (test) => {
    const { github, publish } = await repository(test);
    github.fail(/POST .*comments|actions\/artifacts/, FORBIDDEN);
    const step = await publish(PASSING, { env: { ACTIONS_RUNTIME_TOKEN: undefined } });
    test
      .expect(step)
      .toMatchObject({ exitCode: 0, errors: [], outputs: { passed: 'true', 'comment-url': '' } });
    test.expect(step.warnings.join()).toMatch(/no artifact service.*403.*pull-requests: write/);
    test.expect(step.summary).toContain('actions: read');
  });

  it('comments only when asked, and a run that cannot start replaces a pass', async (test) => {
    const { github, publish, run } = await repository(test, {
      'app/evals/a.yaml': 'prompt: Hello\nevaluators: [aproval-gate]\n',
    });
    await publish(PASSING, { with: { comment: 'on-failure' } });
    await publish(FAILING, { with: { comment: 'never' } });
    test.expect(github.comments).toEqual([]);
    await publish(PASSING);
    const step = await run({ with: { 'working-directory': 'app' } });
    test
      .expect(step)
      .toMatchObject({ exitCode: 2, outputs: { passed: 'false', status: 'error', score: '' } });
    test.expect(step.errors[0]).toMatchObject({ file: 'app/evals/a.yaml', line: '2' });
    test
      .expect(github.comments.map(({ body }) => body))
      .toEqual([test.expect.stringContaining('aproval-gate')]);
  });

  it.for([
    [{ with: { threshold: 'abc' } }, /threshold.*abc/],
    [{ with: { treshold: '90' } }, /treshold.*threshold/],
    [{ with: { comment: 'sometimes' } }, /always, on-failure or never/],
    [{ with: { baseline: 'nowhere' } }, /no results at .*nowhere/],
    [{ event: 'pull_request_target', fork: true }, /Refused to run a fork/],
  ] as const)('stops at %j', async ([given, message], test) => {
    const { github, run } = await repository(test, {
      'evals/a.yaml': { prompt: 'Hi', behavior: { mustUseTools: ['read'] } },
    });
    const step = await run(given);
    test.expect(step.exitCode).toBe(2);
    for (const text of [step.errors.at(-1)?.message, step.summary, github.comments[0].body])
      test.expect(text).toMatch(message);
  });

  it('is red when a shard was lost', async (test) => {
    const { github, run } = await repository(test);
    const [first, , third] = await saveShards(PASSING, 3);
    const step = await run({ with: { merge: `${first.folder}\n${third.folder}` } });
    test.expect(step.exitCode).toBe(2);
    test.expect(github.comments[0].body).toContain('Shard 2/3 is missing');
  });

  it('replaces its artifact on a re-run, and names the cause when two suites share a key', async (test) => {
    const { github, publish } = await repository(test);
    await publish(FAILING, { event: 'push', runId: 5 });
    const earlier = github.artifacts.map(({ id }) => id);
    test
      .expect((await publish(PASSING, { event: 'push', runId: 5 })).warnings.join())
      .toContain('its own comment-key');
    test.expect((await publish(PASSING, { event: 'push', runId: 5, attempt: 2 })).warnings).toEqual([]);
    test.expect(github.artifacts).toMatchObject(earlier.map((id) => ({ id: id + 2, finalized: true })));
    test.expect(github.requests.filter((line) => !/twirp|blobs|git\/commits/.test(line))).toEqual([]);
  });

  it('comments and ends when it is cancelled while the artifact service hangs', async (test) => {
    const { github, stepOn } = await repository(test);
    github.fail(/twirp/, { hang: true });
    const { child, finished } = startAction(await stepOn(FAILING));
    while (child.exitCode === null && !github.requests.some((line) => line.includes('twirp')))
      await sleep(50);
    child.kill('SIGINT');
    test.expect((await finished).exitCode).toBe(130);
    test.expect(github.comments[0].body).toContain('1 of 2 cases failed');
  });
});

describe.concurrent('baseline: auto', () => {
  it("takes the latest run with a verdict of a merge queue's base, and trusts no other", async (test) => {
    const { github, publish } = await repository(test);
    const push = { event: 'push', commit: 'base' };
    await publish(PASSING, { ...push, runId: 20 });
    await publish(FAILING, { ...push, runId: 10, attempt: 2 });
    await publish([caseOf('b', 'E')], { ...push, runId: 30 });
    const [latest, rerun, errored] = github.artifacts.filter(({ name }) => !name.endsWith('.html'));
    test
      .expect([latest.name, errored.name])
      .toEqual(['opencode-eval.default.baseline', 'opencode-eval.default.results']);
    errored.name = latest.name;
    const ours = github.runs.get(20);
    const untrusted = [
      { headRepositoryId: 2002 },
      { event: 'pull_request' },
      { event: 'workflow_run' },
      { branch: 'topic' },
    ];
    untrusted.forEach((difference, index) => {
      github.runs.set(40 + index, { ...ours, id: 40 + index, ...difference });
      github.artifacts.push({ ...rerun, id: 900 + index, runId: 40 + index });
    });
    github.artifacts.unshift(
      ...Array.from({ length: 120 }, (_, index) => ({ ...rerun, id: 1000 + index, runId: 43 })),
    );
    github.runs.set(50, { ...ours, id: 50, commit: 'later' });
    github.artifacts.push({ ...rerun, id: 950, runId: 50 });

    const loose = { threshold: 0, 'min-pass-rate': 0 };
    const queued = await publish(FAILING, {
      event: 'merge_group',
      commit: 'queued',
      base: 'base',
      with: loose,
    });
    test.expect(queued).toMatchObject({ exitCode: 1, outputs: { regressions: '1', 'comment-url': '' } });
    test.expect(queued.summary).toContain('main, run 20');
    test.expect(queued.summary).toContain('/blob/queued/app/evals/b.yaml');
    test
      .expect(github.artifacts.slice(-2).map(({ name }) => name))
      .toContain('opencode-eval.default.results');
    const otherSuite = await publish(FAILING, { with: { ...loose, 'comment-key': 'docs' } });
    test
      .expect(otherSuite)
      .toMatchObject({ exitCode: 0, summary: test.expect.stringContaining('No baseline yet') });
  });

  it('goes by the commit that the merged results are of', async (test) => {
    const { github, publish } = await repository(test);
    const history = { fork: [], head: ['fork'], tip: ['fork'], [MERGE_COMMIT]: ['tip', 'head'] };
    for (const [sha, parents] of Object.entries(history)) github.commits.set(sha, { parents });
    await publish(PASSING, { event: 'push', commit: 'fork', runId: 1 });
    await publish(PASSING, { event: 'push', commit: 'tip', runId: 2 });
    const { folder } = await saveRun(PASSING, {
      header: { ...header, git: { ...header.git, revision: 'head' } },
    });
    test.expect((await publish(PASSING, { commit: 'head' })).summary).toContain('main, run 2');
    test
      .expect((await publish(PASSING, { commit: 'head', with: { merge: folder } })).summary)
      .toContain('main, run 1');
  });

  it('fails nothing when the baseline is damaged or has expired, and says so', async (test) => {
    const { github, publish } = await repository(test);
    await publish(PASSING, { event: 'push' });
    for (const [damage, notice] of [
      [{ digest: 'sha256:00' }, 'does not match its digest'],
      [{ expired: true }, 'have expired'],
    ] as const) {
      Object.assign(github.artifacts[0], damage);
      test.expect((await publish(PASSING)).exitCode).toBe(0);
      test.expect(github.comments[0].body).toContain(notice);
    }
  });
});
