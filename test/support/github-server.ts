import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export const REPOSITORY_NAME = 'acme/shop';
export const REPOSITORY_ID = 1001;
export const TOKEN = 'ghs_dummyTokenForTheStandIn0123456789';

export interface WorkflowRun {
  id: number;
  event: string;
  branch: string;
  headRepositoryId: number;
  commit: string;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

interface Fault extends Reply {
  /** Tested against `METHOD /path`. */
  match: RegExp;
  times: number;
  /** Tested against the request's body. */
  sending?: RegExp;
  /** The request takes effect, and only its answer is lost. */
  afterEffect?: boolean;
  /** Never answers. */
  hang?: boolean;
}

interface Artifact {
  id: number;
  name: string;
  runId: number;
  mimeType: string;
  blocks: Map<string, Buffer>;
  zip: Buffer;
  finalized: boolean;
  expired: boolean;
  digest?: string;
}

const NOT_FOUND = { status: 404, body: { message: 'Not Found' } };
export const FORBIDDEN = { status: 403, body: { message: 'Resource not accessible by integration' } };
const ok = (body: unknown, status = 200): Reply => ({ status, body });

/** The token that the runner gives a job for the artifact service. */
export function runtimeToken(runId: number) {
  const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${runId}:job` })).toString('base64url');
  return `e30.${claims}.dummy`;
}

/**
 * GitHub on loopback: the REST routes that the action uses, and the artifact service as `@actions/artifact`
 * speaks to it (Twirp, then Azure block blobs). A login that ends in `[bot]` is an installation's.
 */
export async function startGitHub(login = 'github-actions[bot]') {
  const comments: { id: number; body: string; user: { login: string }; html_url: string }[] = [];
  const artifacts: Artifact[] = [];
  const runs = new Map<number, WorkflowRun>();
  const requests: string[] = [];
  const faults: Fault[] = [];
  const pullRequest: { head?: string } = {};
  /** A commit comes after its parents. */
  const commits = new Map<string, { parents: string[]; files?: Record<string, string> }>();
  let nextId = 1;

  function addComment(author: string, body: string) {
    const id = nextId++;
    const html_url = `https://github.com/${REPOSITORY_NAME}/pull/7#issuecomment-${id}`;
    comments.push({ id, body, user: { login: author }, html_url });
    return comments.at(-1);
  }

  function pageOf<T>(items: T[], address: URL) {
    const size = Math.min(100, Number(address.searchParams.get('per_page') ?? 30));
    const page = Number(address.searchParams.get('page') ?? 1);
    const next = new URL(address);
    next.searchParams.set('page', String(page + 1));
    const headers: Record<string, string> =
      page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
    return { items: items.slice((page - 1) * size, page * size), headers };
  }

  function commentRoutes(route: string, address: URL, body): Reply | undefined {
    if (body?.body?.length > 65_536) return ok({ message: 'Body is too long' }, 422);
    if (route === 'POST /issues/7/comments') return ok(addComment(login, body.body), 201);
    if (route === 'GET /issues/7/comments') {
      const { items, headers } = pageOf(comments, address);
      return { ...ok(items), headers };
    }
    if (route === 'GET /pulls/7' && pullRequest.head)
      return ok({ number: 7, head: { sha: pullRequest.head } });
    const [, method, id] = /^(PATCH|DELETE) \/issues\/comments\/(\d+)$/.exec(route) ?? [];
    const comment = comments.find((candidate) => candidate.id === Number(id));
    if (!comment) return undefined;
    if (method === 'PATCH') return ok(Object.assign(comment, { body: body.body }));
    comments.splice(comments.indexOf(comment), 1);
    return { status: 204 };
  }

  function actionsRoutes(route: string, address: URL): Reply | undefined {
    if (route === 'GET /actions/artifacts') {
      const name = address.searchParams.get('name');
      const named = artifacts.filter((artifact) => artifact.finalized && (!name || artifact.name === name));
      const { items, headers } = pageOf(named, address);
      const listed = items.map(({ id, name, expired, digest, runId }) => {
        const run = runs.get(runId);
        const ids = { repository_id: REPOSITORY_ID, head_repository_id: run.headRepositoryId };
        const head = { head_branch: run.branch, head_sha: run.commit };
        return { id, name, expired, digest, workflow_run: { id: runId, ...head, ...ids } };
      });
      return { ...ok({ total_count: named.length, artifacts: listed }), headers };
    }
    const run = runs.get(Number(/^GET \/actions\/runs\/(\d+)$/.exec(route)?.[1]));
    if (run) {
      const repositories = {
        repository: { id: REPOSITORY_ID },
        head_repository: { id: run.headRepositoryId },
      };
      const created_at = new Date(run.id * 1000).toISOString();
      return ok({ id: run.id, event: run.event, head_branch: run.branch, created_at, ...repositories });
    }
    const wanted = Number(/^GET \/actions\/artifacts\/(\d+)\/zip$/.exec(route)?.[1]);
    const artifact = artifacts.find(({ id }) => id === wanted);
    if (artifact?.expired) return ok({ message: 'Artifact has expired' }, 410);
    return artifact && { status: 302, headers: { location: `${url}/blobs/results/${artifact.id}.zip` } };
  }

  function historyOf(sha: string) {
    const reached = new Set([sha]);
    for (const commit of reached)
      for (const parent of commits.get(commit)?.parents ?? []) reached.add(parent);
    return [...commits.keys()].filter((commit) => reached.has(commit)).reverse();
  }

  function commitRoutes(route: string, address: URL): Reply | undefined {
    const [, kind, rest] = /^GET \/(git\/commits|commits|compare|contents)\/?(.*)$/.exec(route) ?? [];
    const [named, other] = decodeURIComponent(rest).split('...');
    const sha = address.searchParams.get('sha') ?? address.searchParams.get('ref') ?? named;
    const commit = commits.get(sha);
    if (!commit) return undefined;
    if (kind === 'git/commits') return ok({ sha, parents: commit.parents.map((sha) => ({ sha })) });
    if (kind === 'commits') return ok(pageOf(historyOf(sha), address).items.map((sha) => ({ sha })));
    if (kind === 'compare') {
      const common = historyOf(sha).find((ancestor) => historyOf(other).includes(ancestor));
      return common && ok({ merge_base_commit: { sha: common } });
    }
    const text = commit.files?.[named];
    return text && ok({ type: 'file', encoding: 'base64', content: Buffer.from(text).toString('base64') });
  }

  function artifactService(method: string, body): Reply {
    const runId = Number(body.workflow_run_backend_id);
    const name = body.name ?? body.name_filter;
    const artifact = artifacts.find((candidate) => candidate.runId === runId && candidate.name === name);
    if (method === 'CreateArtifact') {
      if (artifact) return ok({ msg: 'an artifact with this name already exists on the workflow run' }, 409);
      const id = nextId++;
      artifacts.push({
        id,
        name,
        runId,
        mimeType: body.mime_type,
        blocks: new Map(),
        zip: Buffer.alloc(0),
        finalized: false,
        expired: false,
      });
      return ok({ ok: true, signed_upload_url: `${url}/blobs/results/${id}.zip?sig=dummy-signature` });
    }
    if (method === 'ListArtifacts') {
      const ids = { workflow_run_backend_id: String(runId), workflow_job_run_backend_id: 'job' };
      return ok({ artifacts: artifact ? [{ ...ids, name, database_id: String(artifact.id) }] : [] });
    }
    if (!artifact) return NOT_FOUND;
    if (method === 'DeleteArtifact') artifacts.splice(artifacts.indexOf(artifact), 1);
    else if (body.hash !== `sha256:${createHash('sha256').update(artifact.zip).digest('hex')}`)
      return ok({ msg: 'the hash is not that of the upload' }, 400);
    else Object.assign(artifact, { finalized: true, digest: body.hash });
    return ok({ ok: true, artifact_id: String(artifact.id) });
  }

  function blobStore(method: string, address: URL, content: Buffer): Reply {
    const artifact = artifacts.find(({ id }) => address.pathname.endsWith(`/${id}.zip`));
    if (!artifact) return NOT_FOUND;
    if (method === 'GET') return { ...ok(artifact.zip), headers: { 'content-type': 'application/zip' } };
    const blockId = address.searchParams.get('blockid');
    if (blockId) artifact.blocks.set(blockId, content);
    else {
      const listed = [...content.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
      artifact.zip = Buffer.concat(listed.map(([, id]) => artifact.blocks.get(id)));
    }
    return { status: 201 };
  }

  function answer(method: string, address: URL, authorization: string | undefined, content: Buffer): Reply {
    const path = address.pathname;
    if (path.startsWith('/blobs/')) return blobStore(method, address, content);
    const body = content.length > 0 ? JSON.parse(content.toString()) : undefined;
    const isTwirp = path.startsWith('/twirp/github.actions.results.api.v1.ArtifactService/');
    const expected = isTwirp ? `Bearer ${runtimeToken(body.workflow_run_backend_id)}` : `token ${TOKEN}`;
    if (authorization !== expected) return ok({ message: 'Bad credentials' }, 401);
    if (isTwirp) return artifactService(path.split('/').at(-1), body);
    if (path === '/user') return login.endsWith('[bot]') ? FORBIDDEN : ok({ login });
    if (path === '/graphql') return ok({ data: { viewer: { login } } });
    const route = `${method} ${path.replace(`/repos/${REPOSITORY_NAME}`, '')}`;
    return (
      commentRoutes(route, address, body) ??
      actionsRoutes(route, address) ??
      commitRoutes(route, address) ??
      NOT_FOUND
    );
  }

  const server = createServer(async (request, response) => {
    const address = new URL(request.url, url);
    const content = Buffer.concat(await request.toArray());
    const line = `${request.method} ${address.pathname}`;
    requests.push(line);
    const fault = faults.find(
      ({ match, times, sending }) =>
        times > 0 && match.test(line) && (sending?.test(String(content)) ?? true),
    );
    if (fault) fault.times -= 1;
    if (fault?.hang) return;
    const real =
      (!fault || fault.afterEffect) &&
      answer(request.method, address, request.headers.authorization, content);
    const { status, body, headers } = fault ?? (real as Reply);
    response.writeHead(status, {
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...headers,
    });
    response.end(body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    comments,
    artifacts,
    runs,
    commits,
    requests,
    pullRequest,
    addComment,
    /** Answers the matching requests with this instead, `times` times or for ever. */
    fail(match: RegExp, fault: Partial<Fault>) {
      faults.push({ match, times: Infinity, status: 500, body: { message: 'Server Error' }, ...fault });
    },
    reset() {
      for (const list of [comments, artifacts, requests, faults]) list.length = 0;
      for (const map of [runs, commits]) map.clear();
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export type GitHub = Awaited<ReturnType<typeof startGitHub>>;
