import { join } from 'node:path';
import { messageOf } from '../input/problem.js';
import { readResults } from '../results/store.js';
import type { Results } from '../results/summary.js';
import { type Api, isForbidden } from './api.js';
import {
  baselineArtifactName,
  downloadArtifact,
  isFitForBaseline,
  type StoredArtifact,
} from './artifacts.js';
import { canBeBaseline } from './trust.js';
import type { Workflow } from './workflow.js';

const MOST_PAGES = 10;
const MOST_CANDIDATES = 20;

export interface BaselineSearch {
  api: Api;
  token: string;
  workflow: Workflow;
  branch: string;
  key: string;
  /** To download into. The download makes it. */
  folder: string;
}

export interface BaselineOutcome {
  baseline?: { results: Results; source: string };
  notices: string[];
}

/** The latest run first. The API promises no order, and a re-run of an old commit uploads late. */
async function candidates({
  api,
  workflow,
  branch,
  key,
}: BaselineSearch): Promise<(StoredArtifact & { expired: boolean })[]> {
  const name = baselineArtifactName(key);
  const found = [];
  for (let page = 1; page <= MOST_PAGES; page++) {
    const { data } = await api.rest.actions.listArtifactsForRepo({
      ...workflow.repository,
      name,
      per_page: 100,
      page,
    });
    found.push(...data.artifacts);
    if (data.artifacts.length === 0 || found.length >= data.total_count) break;
  }
  return found
    .flatMap(({ id, name: actualName, expired, digest, workflow_run: run }) =>
      actualName === name &&
      run?.id &&
      run.head_branch === branch &&
      run.head_repository_id === run.repository_id
        ? { id, runId: run.id, expired, digest: digest ?? undefined }
        : [],
    )
    .sort((a, b) => b.runId - a.runId || b.id - a.id)
    .slice(0, MOST_CANDIDATES);
}

/** Anyone's pull request can upload an artifact of any name, from a branch of any name. */
async function trustedSource(
  { api, workflow, branch }: BaselineSearch,
  runId: number,
): Promise<string | undefined> {
  const { data: run } = await api.rest.actions.getWorkflowRun({ ...workflow.repository, run_id: runId });
  const trusted =
    canBeBaseline(run.event) && run.head_branch === branch && run.head_repository?.id === run.repository.id;
  return trusted ? `${branch}, run ${runId}` : undefined;
}

async function latestBaseline(search: BaselineSearch): Promise<BaselineOutcome> {
  const { branch, folder, workflow, token } = search;
  for (const artifact of await candidates(search)) {
    const source = await trustedSource(search, artifact.runId);
    if (source === undefined) continue;
    if (artifact.expired)
      return {
        notices: [
          `No baseline: the latest results of ${branch} have expired. Run this workflow on it again.`,
        ],
      };
    const path = join(folder, String(artifact.id));
    await downloadArtifact(artifact, path, workflow, token);
    const results = readResults(path);
    if (isFitForBaseline(results.summary)) return { baseline: { results, source }, notices: [] };
  }
  return {
    notices: [
      `No baseline yet: ${branch} has no results. They appear once this workflow runs on a push to it.`,
    ],
  };
}

/** Never rejects: having no baseline fails nothing, and the notice says why there is none. */
export async function findBaseline(search: BaselineSearch): Promise<BaselineOutcome> {
  try {
    return await latestBaseline(search);
  } catch (error) {
    const cause = isForbidden(error)
      ? 'the token may not read artifacts. Add `actions: read` to the permissions of the job.'
      : `the results of ${search.branch} could not be fetched. ${messageOf(error)}`;
    return { notices: [`No baseline: ${cause}`] };
  }
}
