import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from '../input/problem.js';
import { ownLogFile, REPORT_FILES, SUMMARY_FILE } from '../results/folder.js';
import type { Results, Summary } from '../results/summary.js';
import { canBeBaseline } from './trust.js';
import { runUrl, type Workflow } from './workflow.js';

/** A `comment-key` in a form that fits an HTML comment and an artifact's name, and that no other key has. */
export function keySlug(key: string): string {
  if (/^[a-z0-9_]+(-[a-z0-9_]+)*$/.test(key) && key.length <= 60) return key;
  const words = key.toLowerCase().match(/[a-z0-9_]+/g) ?? [];
  const hash = createHash('sha256').update(key).digest('hex').slice(0, 8);
  return [words.join('-').slice(0, 50).replace(/-$/, ''), hash].filter(Boolean).join('-');
}

export function baselineArtifactName(key: string): string {
  return `opencode-eval.${key}.baseline`;
}

export function isFitForBaseline({ status, shard }: Summary): boolean {
  return status !== 'error' && !shard;
}

/** Baselines have a name of their own, so that the search for one need not page through pull requests' results. */
export function artifactName(key: string, summary: Summary, event: string): string {
  if (summary.shard) return `opencode-eval.${key}.shard-${summary.shard.index}-of-${summary.shard.count}`;
  return canBeBaseline(event) && isFitForBaseline(summary)
    ? baselineArtifactName(key)
    : `opencode-eval.${key}.results`;
}

/** By name, not by listing the folder: it may hold files that are not ours. */
function filesOf({ folder, summary }: Results): string[] {
  const names = [
    SUMMARY_FILE,
    ...Object.values(REPORT_FILES),
    ...summary.cases.map(({ details }) => details),
  ];
  const files = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  return files.concat(ownLogFile(folder) ?? []);
}

/** Resolves to the artifact's page. */
async function upload(
  { name, files, root, skipArchive }: { name: string; files: string[]; root: string; skipArchive: boolean },
  workflow: Workflow,
): Promise<string> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error('this runner offers no artifact service.');
  const { default: client } = await import('@actions/artifact');
  // A name is taken once in a run, re-runs included. Deleting rejects when the name is free.
  if (workflow.attempt > 1) await client.deleteArtifact(name).catch(() => {});
  try {
    const { id } = await client.uploadArtifact(name, files, root, { skipArchive });
    return `${runUrl(workflow)}/artifacts/${id}`;
  } catch (error) {
    if (!messageOf(error).includes('(409)')) throw error;
    throw new Error(`this run has an artifact ${name} already. Give each suite its own comment-key.`);
  }
}

export async function uploadResults(results: Results, key: string, workflow: Workflow): Promise<string> {
  const name = artifactName(key, results.summary, workflow.event);
  return upload({ name, files: filesOf(results), root: results.folder, skipArchive: false }, workflow);
}

/** `report.html` with no zip around it, so that its link opens in the browser. */
export async function uploadPage({ folder }: Results, key: string, workflow: Workflow): Promise<string> {
  const name = `opencode-eval.${key}.${REPORT_FILES.html}`;
  // Such an artifact is named after its file, whatever name is given.
  const root = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'opencode-eval-page-'));
  try {
    copyFileSync(join(folder, REPORT_FILES.html), join(root, name));
    return await upload({ name, files: [join(root, name)], root, skipArchive: true }, workflow);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** For a run with no results. Its name is not a shard's, which the step that merges them would fetch. */
export function uploadLog(
  file: string,
  key: string,
  shard: string | undefined,
  workflow: Workflow,
): Promise<string> {
  const name = `opencode-eval.${key}.log${shard ? `-${shard.replace(/\D+/g, '-of-')}` : ''}`;
  return upload({ name, files: [file], root: dirname(file), skipArchive: false }, workflow);
}

export interface StoredArtifact {
  id: number;
  runId: number;
  digest: string | undefined;
}

export async function downloadArtifact(
  { id, runId, digest }: StoredArtifact,
  path: string,
  { repository }: Workflow,
  token: string,
): Promise<void> {
  const { default: client } = await import('@actions/artifact');
  const findBy = {
    token,
    workflowRunId: runId,
    repositoryOwner: repository.owner,
    repositoryName: repository.repo,
  };
  const { digestMismatch } = await client.downloadArtifact(id, { path, findBy, expectedHash: digest });
  if (digestMismatch) throw new Error('The download does not match its digest.');
}
