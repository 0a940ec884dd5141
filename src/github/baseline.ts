import { join } from 'node:path';
import { messageOf } from '../input/problem.js';
import { readResults } from '../results/store.js';
import type { Results } from '../results/summary.js';
import { isForbidden } from './api.js';
import {
  baselineArtifactName,
  downloadArtifact,
  isFitForBaseline,
  type StoredArtifact,
} from './artifacts.js';
import { ancestorsOf, type Checkout, mergedWith, type Remote, unlessUnknown } from './commits.js';
import { canBeBaseline } from './trust.js';

const MOST_PAGES = 10;
const MOST_CANDIDATES = 20;
const NEEDS_CONTENTS = 'Check that the job has the permission `contents: read`.';

export interface BaselineSearch extends Remote {
  token: string;
  checkout: Checkout;
  branch: string;
  key: string;
  /** To download into. The download makes it. */
  folder: string;
}

export interface BaselineOutcome {
  baseline?: { results: Results; source: string };
  notices: string[];
}

interface Candidate extends StoredArtifact {
  expired: boolean;
  commit: string | undefined;
}

/** The latest run first. The API promises no order, and a re-run of an old commit uploads late. */
async function candidates({ api, workflow, branch, key }: BaselineSearch): Promise<Candidate[]> {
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
        ? { id, runId: run.id, expired, digest: digest ?? undefined, commit: run.head_sha }
        : [],
    )
    .sort((a, b) => b.runId - a.runId || b.id - a.id);
}

/** Anyone's pull request can upload an artifact of any name, from a branch of any name. */
async function trustedRun(
  { api, workflow, branch }: BaselineSearch,
  runId: number,
): Promise<{ createdAt: number } | undefined> {
  const { data: run } = await api.rest.actions.getWorkflowRun({ ...workflow.repository, run_id: runId });
  const trusted =
    canBeBaseline(run.event) && run.head_branch === branch && run.head_repository?.id === run.repository.id;
  return trusted ? { createdAt: Date.parse(run.created_at) } : undefined;
}

class HistoryError extends Error {}

async function* nearestFirst(all: Candidate[], base: string, remote: Remote): AsyncGenerator<Candidate> {
  yield* all.filter(({ commit }) => commit === base);
  const rest = new Set(all.map(({ commit }) => commit).filter((commit) => commit !== base));
  if (rest.size === 0) return;
  try {
    for await (const ancestor of ancestorsOf(base, remote)) {
      if (rest.delete(ancestor)) yield* all.filter(({ commit }) => commit === ancestor);
      if (rest.size === 0) return;
    }
  } catch (error) {
    const cure = isForbidden(error) ? NEEDS_CONTENTS : messageOf(error);
    throw new HistoryError(
      `${onTopOf(base)} has no usable results, and its history could not be read. ${cure}`,
    );
  }
}

interface Taken {
  baseline: NonNullable<BaselineOutcome['baseline']>;
  commit: string | undefined;
}

async function firstUsable(
  search: BaselineSearch,
  ordered: AsyncIterable<Candidate> | Candidate[],
  notAfter = Infinity,
): Promise<Taken | 'expired' | undefined> {
  const { branch, folder, workflow, token } = search;
  let lack: 'expired' | undefined;
  let tried = 0;
  for await (const artifact of ordered) {
    if (lack && artifact.expired) continue;
    if (++tried > MOST_CANDIDATES) break;
    const run = await trustedRun(search, artifact.runId);
    if (!run || run.createdAt > notAfter) continue;
    if (artifact.expired) {
      lack = 'expired';
      continue;
    }
    const path = join(folder, String(artifact.id));
    await downloadArtifact(artifact, path, workflow, token);
    const results = readResults(path);
    if (isFitForBaseline(results.summary))
      return { baseline: { results, source: `${branch}, run ${artifact.runId}` }, commit: artifact.commit };
  }
  return lack;
}

function short(commit = ''): string {
  return `\`${commit.slice(0, 7)}\``;
}

function onTopOf(base: string): string {
  return `${short(base)}, which this change is tested on top of,`;
}

function noneYet(branch: string): BaselineOutcome {
  const notice = `No baseline yet: ${branch} has no results. They appear once this workflow runs on a push to it.`;
  return { notices: [notice] };
}

async function nearestBaseline(
  search: BaselineSearch,
  all: Candidate[],
  base: string,
): Promise<BaselineOutcome> {
  const found = await firstUsable(search, nearestFirst(all, base, search));
  if (typeof found !== 'object') {
    const lack = found
      ? `the results for ${onTopOf(base)} or for its ancestors have expired`
      : `neither ${onTopOf(base)} nor an ancestor has usable results`;
    return {
      notices: [`No baseline: ${lack}. Run this workflow on ${search.branch}, then update this branch.`],
    };
  }
  const notice = `${onTopOf(base)} has no usable results, so the baseline is the run of its nearest ancestor that has, ${short(found.commit)}. A difference may come from the commits between them.`;
  return { baseline: found.baseline, notices: found.commit === base ? [] : [notice] };
}

/** With no history to go by, a run that began after this one is the only one known to be too late. */
async function likeliestBaseline(search: BaselineSearch, all: Candidate[]): Promise<BaselineOutcome> {
  const { api, workflow, branch } = search;
  const own = await api.rest.actions
    .getWorkflowRun({ ...workflow.repository, run_id: workflow.runId })
    .catch(unlessUnknown);
  const isNamed = ({ commit }: Candidate): number => Number(commit === workflow.baseCommit);
  const ordered = all.toSorted((a, b) => isNamed(b) - isNamed(a));
  const found = await firstUsable(search, ordered, own && Date.parse(own.data.created_at));
  const unknown = `The commit of ${branch} that this change is tested on top of could not be found`;
  if (found === 'expired')
    return {
      notices: [`No baseline: the results of ${branch} have expired. Run this workflow on it again.`],
    };
  if (!found) return { notices: [`No baseline: ${branch} has no usable results from before this run.`] };
  return {
    baseline: found.baseline,
    notices: [`${unknown}, so the baseline may be of another. ${NEEDS_CONTENTS}`],
  };
}

/** Never rejects: having no baseline fails nothing, and the notice says why there is none. */
export async function findBaseline(search: BaselineSearch): Promise<BaselineOutcome> {
  try {
    const all = await candidates(search);
    if (all.length === 0) return noneYet(search.branch);
    const base = await mergedWith(search.checkout, search);
    return await (base ? nearestBaseline(search, all, base) : likeliestBaseline(search, all));
  } catch (error) {
    if (error instanceof HistoryError) return { notices: [`No baseline: ${error.message}`] };
    const cause = isForbidden(error)
      ? 'the token may not read artifacts. Add `actions: read` to the permissions of the job.'
      : `the results of ${search.branch} could not be fetched. ${messageOf(error)}`;
    return { notices: [`No baseline: ${cause}`] };
  }
}
