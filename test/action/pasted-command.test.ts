import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it, onTestFinished } from 'vitest';
import { parseMarkdown, tags, textOf } from '../report/parsed.js';
import { startGitHub } from '../support/github-server.js';
import { createProject, REPOSITORY } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { saveRun } from '../support/saved-runs.js';
import { caseOf } from '../support/verdicts.js';

it("runs the comment's command in a pnpm project with nothing installed", async () => {
  const server = createProject();
  const repository = join(server, 'acme/eval.git');
  for (const path of ['package.json', 'dist/cli'])
    cpSync(join(REPOSITORY, path), join(repository, path), { recursive: true });
  const release =
    'git init -q; git add .; git -c user.name=T -c user.email=t@example.invalid commit -qm 1; git tag v1';
  await execa('sh', ['-ec', release], { cwd: repository });

  const github = await startGitHub();
  onTestFinished(github.close);
  const workspace = createProject({
    'package.json': {
      devEngines: { packageManager: { name: 'pnpm', version: '12.30.1', onFail: 'download' } },
    },
    '.npmrc': 'allow-git=none\n',
    'evals/b.yaml': { id: 'b', prompt: 'Write', evaluators: ['approval-gate'] },
  });
  await runAction({
    github,
    workspace,
    with: { merge: (await saveRun([caseOf('b', 'F')])).folder },
    env: {
      GITHUB_SERVER_URL: `file://${server}`,
      GITHUB_ACTION_REPOSITORY: 'acme/eval',
      GITHUB_ACTION_REF: 'v1',
      ACTIONS_RUNTIME_TOKEN: undefined,
    },
  });
  const report = github.comments[0].body.replace(/^<!--.*/gm, '');
  const command = textOf(tags(parseMarkdown(report), 'pre').at(-1));
  expect(command).toBe(
    `npx --yes --prefix=/ --allow-git=all 'git+file://${repository}#v1' run evals/b.yaml --id b`,
  );

  const env = { npm_config_cache: createProject(), npm_config_audit: 'false' };
  const pasted = await execa('sh', ['-c', `${command} --list`], { cwd: workspace, env, reject: false });
  expect(pasted).toMatchObject({ exitCode: 0, stdout: 'evals/b.yaml#b' });
});
