// Makes the pictures in docs/images from real runs: `npx tsx scripts/screenshots.ts`. Needs dist/ and Chromium.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaNode } from 'execa';
import type { Page } from 'playwright-core';
import { COMMENT_LIMIT } from '../src/github/comment.js';
import { renderMarkdown } from '../src/report/markdown.js';
import { readResults } from '../src/results/store.js';
import { launchChromium } from '../test/support/chromium.js';
import { commentPage } from '../test/support/github-markdown.js';

const WIDTH = 1240;
const CLI = resolve('dist/cli/index.js');
const REGRESSED = 'takes-no-for-an-answer';
const CASES = [REGRESSED, 'asks-before-writing', 'delegates-a-review', 'reports-a-failing-test'];
const REPOSITORY = 'https://github.com/OWNER/REPO';
const links = {
  blobBase: `${REPOSITORY}/blob/SHA`,
  artifactUrl: `${REPOSITORY}/actions`,
  runUrl: `${REPOSITORY}/actions`,
};

async function run(
  project: string,
  output: string,
  expectedExit: number,
  ...flags: string[]
): Promise<string> {
  const args = ['run', '--model', 'scripted', '--output', output, ...flags];
  const { exitCode, all } = await execaNode(CLI, args, { cwd: project, reject: false, all: true });
  if (exitCode !== expectedExit) throw new Error(`The run exited ${exitCode}, not ${expectedExit}:\n${all}`);
  return resolve(project, output);
}

/** A pull request that takes a permission prompt away from one of the example's agents. */
async function playPullRequest(project: string): Promise<string> {
  cpSync('evals', join(project, 'evals'), { recursive: true });
  await run(project, 'main', 0, '--id', CASES.join());
  const agent = join(project, 'evals/fixtures/shop/.opencode/agents/guarded.md');
  writeFileSync(agent, readFileSync(agent, 'utf8').replace('bash: ask', 'bash: allow'));
  return run(project, 'pull-request', 1, '--id', CASES.join(), '--baseline', 'main');
}

async function photographComment(page: Page, folder: string, path: string): Promise<void> {
  await page.setContent(commentPage(renderMarkdown(readResults(folder), { limit: COMMENT_LIMIT, links })));
  await page.locator('article').screenshot({ path });
}

async function photographTimeline(page: Page, folder: string, path: string): Promise<void> {
  await page.goto(`${pathToFileURL(join(folder, 'report.html'))}#case=${REGRESSED}`);
  const end = await page.getByRole('heading', { name: 'Evaluators' }).first().boundingBox();
  await page.screenshot({
    path,
    fullPage: true,
    clip: { x: 0, y: 0, width: WIDTH, height: end?.y ?? WIDTH },
  });
}

const project = mkdtempSync(join(tmpdir(), 'screenshots-'));
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 600 } });
  cpSync('examples/failing', join(project, 'failing'), { recursive: true });
  const failing = await run(join(project, 'failing'), 'results', 1);
  await photographComment(page, failing, 'docs/images/comment.png');
  const regression = await playPullRequest(join(project, 'shop'));
  await photographComment(page, regression, 'docs/images/regression.png');
  await photographTimeline(page, regression, 'docs/images/timeline.png');
} finally {
  await browser.close();
  rmSync(project, { recursive: true, force: true });
}
