import * as z from 'zod';
import { git } from '../workspace/git.js';
import { type Api, isForbidden, statusOf } from './api.js';
import type { Workflow } from './workflow.js';

const MOST_PAGES = 10;
const PAGE_SIZE = 100;

const commit = z.object({ sha: z.string() });

export interface Remote {
  api: Api;
  workflow: Workflow;
}

export interface Checkout {
  folder: string;
  /** The commit whose files are tested. Unknown without git. */
  revision: string | undefined;
}

export async function checkoutAt(folder: string): Promise<Checkout> {
  const head = await git(folder, ['rev-parse', '--verify', 'HEAD']).catch(() => undefined);
  return { folder, revision: head?.trim() };
}

/** GitHub does not have the commit, or will not show it to this token. Asking again would not help. */
export function unlessUnknown(error: unknown): undefined {
  if (isForbidden(error) || statusOf(error) === 422) return undefined;
  throw error;
}

async function parentsOf(sha: string, folder: string, { api, workflow }: Remote): Promise<string[]> {
  // A shallow clone hides parents from `log` and `rev-parse`, but the object still names them.
  const object = await git(folder, ['cat-file', 'commit', '--end-of-options', sha]).catch(() => undefined);
  if (object !== undefined) return object.split('\n\n', 1)[0]?.match(/(?<=^parent )\w+$/gm) ?? [];
  const found = await api.rest.git
    .getCommit({ ...workflow.repository, commit_sha: sha })
    .catch(unlessUnknown);
  return z
    .array(commit)
    .parse(found?.data.parents ?? [])
    .map((parent) => parent.sha);
}

async function forkPoint(base: string, { api, workflow }: Remote): Promise<string | undefined> {
  const request = { ...workflow.repository, basehead: `${base}...${workflow.commit}`, per_page: 1 };
  const found = await api.rest.repos.compareCommitsWithBasehead(request).catch(unlessUnknown);
  return found && commit.parse(found.data.merge_base_commit).sha;
}

/**
 * The commit that the tested change lies on top of: the merge commit's first parent, or where the branch
 * left its base when the head was checked out. Undefined when neither git nor GitHub tells. Rejects when
 * GitHub fails.
 */
export async function mergedWith(
  { folder, revision }: Checkout,
  remote: Remote,
): Promise<string | undefined> {
  const { event, commit: head, eventCommit, baseCommit } = remote.workflow;
  if (event === 'merge_group') return baseCommit;
  // The workflow may have fetched or made a merge of its own.
  if (revision !== undefined && revision !== head && revision !== eventCommit) {
    const parents = await parentsOf(revision, folder, remote);
    if (parents.length === 2 && parents.includes(head)) return parents.find((parent) => parent !== head);
  }
  if (event === 'pull_request_target' && revision !== head) return eventCommit;
  const isMerge = event !== 'pull_request_target' && eventCommit !== head;
  const [first, second] = isMerge ? await parentsOf(eventCommit, folder, remote) : [];
  const base = second && first;
  if (revision !== head) return base;
  const tip = base ?? baseCommit;
  return tip && forkPoint(tip, remote);
}

/** The commit's ancestors, the nearest first. Asks for a page only when it is reached. */
export async function* ancestorsOf(sha: string, { api, workflow }: Remote): AsyncGenerator<string> {
  for (let page = 1; page <= MOST_PAGES; page++) {
    const { data } = await api.rest.repos.listCommits({
      ...workflow.repository,
      sha,
      per_page: PAGE_SIZE,
      page,
    });
    const commits = z.array(commit).parse(data);
    yield* commits.map((found) => found.sha).filter((ancestor) => ancestor !== sha);
    if (commits.length < PAGE_SIZE) return;
  }
}

/** The tested commit if GitHub has it, which it has not when the workflow made it. Else the event's. */
export async function publishedCommit(
  revision: string | undefined,
  { api, workflow }: Remote,
): Promise<string> {
  const { commit: head, eventCommit, repository } = workflow;
  if (revision === undefined || revision === head || revision === eventCommit) return revision ?? eventCommit;
  return api.rest.git.getCommit({ ...repository, commit_sha: revision, request: { retries: 0 } }).then(
    () => revision,
    () => eventCommit,
  );
}
