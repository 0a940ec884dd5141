import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, statusOf } from './api.js';
import type { Workflow } from './workflow.js';

/** For the report. GitHub takes 65,536 characters. */
export const COMMENT_LIMIT = 59_000;
const CREATE_ATTEMPTS = 3;

type Origin = Pick<Workflow, 'commit' | 'runId' | 'attempt'>;

interface Version extends Origin {
  body: string;
}

interface Comment extends Version {
  id: number;
  url: string;
}

export interface Thread {
  api: Api;
  workflow: Workflow;
  pullRequest: number;
  /** From `keySlug`. */
  key: string;
  /** From `accountOf`. */
  account: Promise<string | undefined>;
}

export interface Posted {
  url: string;
  /** The comment shows a newer result, and was left so. */
  superseded: boolean;
}

function markerOf(key: string): string {
  return `<!-- opencode-eval:${key} -->`;
}

function originOf(body: string): Origin {
  const stamp = /^.*\r?\n<!-- commit (\S*) run (\d+) attempt (\d+) -->/;
  const [, commit = '', runId = 0, attempt = 0] = stamp.exec(body) ?? [];
  return { commit, runId: Number(runId), attempt: Number(attempt) };
}

/** Oldest first. People quote markers, so the author counts too. */
async function ownComments({ api, workflow, pullRequest, key, account }: Thread): Promise<Comment[]> {
  const request = { ...workflow.repository, issue_number: pullRequest, per_page: 100 };
  const all = await api.paginate(api.rest.issues.listComments, request);
  const marked = all.filter(({ body }) => body?.startsWith(markerOf(key)));
  const login = marked.length > 0 ? await account : undefined;
  // A comment that is added while we turn the pages can make another appear twice.
  const own = new Map(marked.filter(({ user }) => user?.login === login).map((found) => [found.id, found]));
  return [...own.values()]
    .map(({ id, body = '', html_url }) => ({ id: Number(id), body, url: html_url, ...originOf(body) }))
    .sort((a, b) => a.id - b.id);
}

async function headCommit({ api, workflow, pullRequest }: Thread): Promise<string | undefined> {
  try {
    return (await api.rest.pulls.get({ ...workflow.repository, pull_number: pullRequest })).data.head.sha;
  } catch {
    return undefined;
  }
}

/** The pull request's head wins. Among other commits the later run does: a re-run keeps its old id. */
async function newestOf(thread: Thread, ours: Version, others: Version[]): Promise<Version> {
  const head = others.some(({ commit }) => commit !== ours.commit) ? await headCommit(thread) : undefined;
  return others.reduce((best, other) => {
    if (other.commit === best.commit) {
      const rerunByHand = best === ours && ours.attempt > 1;
      return other.runId > best.runId && !rerunByHand ? other : best;
    }
    if (other.commit === head || best.commit === head) return other.commit === head ? other : best;
    return other.runId > best.runId ? other : best;
  }, ours);
}

/** Leaves the oldest comment, holding the newest result. Runs that race each other agree on both. */
async function settle(thread: Thread, ours: Version, kept: Comment, doubles: Comment[]): Promise<Posted> {
  const { api, workflow } = thread;
  const newest = await newestOf(thread, ours, [kept, ...doubles]);
  if (newest.body !== kept.body)
    await api.rest.issues.updateComment({ ...workflow.repository, comment_id: kept.id, body: newest.body });
  for (const { id } of doubles)
    await api.rest.issues.deleteComment({ ...workflow.repository, comment_id: id }).catch((error) => {
      if (statusOf(error) !== 404) throw error;
    });
  return { url: kept.url, superseded: newest !== ours };
}

/** Never retried blindly: a request that failed may still have made the comment. */
async function create(
  { api, workflow, pullRequest }: Thread,
  body: string,
): Promise<{ url: string; author: string | undefined }> {
  const request = { ...workflow.repository, issue_number: pullRequest, body, request: { retries: 0 } };
  const { data } = await api.rest.issues.createComment(request);
  return { url: data.html_url, author: data.user?.login };
}

/** Writes the report into this suite's one comment. With `onlyUpdate`, starts no new one. */
export async function postComment(
  thread: Thread,
  report: string,
  onlyUpdate: boolean,
): Promise<Posted | undefined> {
  const { commit, runId, attempt } = thread.workflow;
  const stamp = `<!-- commit ${commit} run ${runId} attempt ${attempt} -->`;
  const ours = { commit, runId, attempt, body: `${markerOf(thread.key)}\n${stamp}\n\n${report.trim()}` };

  for (let tries = 1; ; tries++) {
    try {
      const [existing, ...doubles] = await ownComments(thread);
      if (existing) return await settle(thread, ours, existing, doubles).catch(unlessDeleted);
      if (onlyUpdate) return undefined;
      const { url, author } = await create(thread, ours.body).catch(unlessRefused);
      // Another run may have found no comment at the same moment, or our account was guessed wrong.
      const [oldest, ...later] = await ownComments({ ...thread, account: Promise.resolve(author) }).catch(
        () => [],
      );
      return oldest && later.length > 0
        ? await settle(thread, ours, oldest, later)
        : { url, superseded: false };
    } catch (error) {
      if (!(error instanceof LookAgain)) throw error;
      if (tries === CREATE_ATTEMPTS) throw error.cause;
      await sleep(1000 * tries);
    }
  }
}

/** A write failed in a way that leaves it unknown which comments exist. */
class LookAgain extends Error {}

function unlessDeleted(cause: unknown): never {
  throw statusOf(cause) === 404 ? new LookAgain('The comment is gone.', { cause }) : cause;
}

function unlessRefused(cause: unknown): never {
  const status = statusOf(cause) ?? 500;
  throw status >= 500 || status === 429 ? new LookAgain('The comment may exist.', { cause }) : cause;
}
