import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod';
import { InputError, messageOf } from '../input/problem.js';

const repository = z.object({ id: z.number().optional(), full_name: z.string().optional() }).nullish();
const branch = z
  .object({ ref: z.string().optional(), sha: z.string().optional(), repo: repository })
  .nullish();

const eventPayload = z.object({
  repository,
  number: z.number().optional(),
  pull_request: z.object({ number: z.number().optional(), head: branch, base: branch }).nullish(),
  workflow_run: z.object({ head_repository: repository }).nullish(),
  merge_group: z.object({ base_ref: z.string().optional(), base_sha: z.string().optional() }).nullish(),
});

type EventPayload = z.infer<typeof eventPayload>;

/** What the runner says about the job that we are a step of. */
export interface Workflow {
  event: string;
  repository: { owner: string; repo: string };
  repositoryUrl: string;
  apiUrl: string;
  /** For a pull request its head, not the merge commit. */
  commit: string;
  /** What a checkout gets by default: for a pull request its merge commit, which a re-run keeps. */
  eventCommit: string;
  runId: number;
  attempt: number;
  pullRequest: number | undefined;
  /** The branch that a pull request or a merge queue aims at. */
  baseBranch: string | undefined;
  /** As the event gives it. A pull request's can be older than what it is merged with. */
  baseCommit: string | undefined;
  /** Also true when the event does not say, as after the fork was deleted. */
  fromFork: boolean;
  fromDependabot: boolean;
}

function readPayload(path: string | undefined): EventPayload {
  if (!path || !existsSync(path)) return {};
  try {
    return eventPayload.parse(JSON.parse(readFileSync(path, 'utf8').trim() || '{}'));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new InputError(`The event in ${path} could not be read: ${cause}`);
  }
}

function isFromFork(payload: EventPayload, fullName: string): boolean {
  if (!payload.pull_request && !payload.workflow_run) return false;
  const head = payload.pull_request?.head?.repo ?? payload.workflow_run?.head_repository;
  if (head?.id !== undefined && payload.repository?.id !== undefined)
    return head.id !== payload.repository.id;
  return head?.full_name?.toLowerCase() !== fullName.toLowerCase();
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const fullName = env.GITHUB_REPOSITORY ?? payload.repository?.full_name ?? '';
  const [owner = '', repo = ''] = fullName.split('/');
  return {
    event: env.GITHUB_EVENT_NAME ?? '',
    repository: { owner, repo },
    repositoryUrl: `${env.GITHUB_SERVER_URL || 'https://github.com'}/${fullName}`,
    apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
    commit: payload.pull_request?.head?.sha ?? env.GITHUB_SHA ?? '',
    eventCommit: env.GITHUB_SHA || (payload.pull_request?.head?.sha ?? ''),
    runId: Number(env.GITHUB_RUN_ID) || 0,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    pullRequest: payload.pull_request ? (payload.pull_request.number ?? payload.number) : undefined,
    baseBranch:
      payload.pull_request?.base?.ref ??
      payload.merge_group?.base_ref?.replace(/^refs\/heads\//, '') ??
      (env.GITHUB_BASE_REF || undefined),
    baseCommit: payload.pull_request?.base?.sha ?? payload.merge_group?.base_sha,
    fromFork: isFromFork(payload, fullName),
    fromDependabot: env.GITHUB_ACTOR === 'dependabot[bot]',
  };
}

export function runUrl({ repositoryUrl, runId }: Workflow): string {
  return `${repositoryUrl}/actions/runs/${runId}`;
}
