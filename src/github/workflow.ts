import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod';

const repository = z.object({ id: z.number().optional(), full_name: z.string().optional() }).nullish();
const branch = z
  .object({ ref: z.string().optional(), sha: z.string().optional(), repo: repository })
  .optional();

const eventPayload = z.object({
  repository,
  pull_request: z.object({ number: z.number(), head: branch, base: branch }).nullish(),
  workflow_run: z.object({ head_repository: repository }).nullish(),
  merge_group: z.object({ base_ref: z.string().optional() }).nullish(),
});

/** What the runner says about the job that we are a step of. */
export interface Workflow {
  event: string;
  repository: { owner: string; repo: string };
  repositoryUrl: string;
  apiUrl: string;
  /** For a pull request its head, not the merge commit. */
  commit: string;
  runId: number;
  attempt: number;
  pullRequest: number | undefined;
  /** The branch that a pull request or a merge queue aims at. */
  baseBranch: string | undefined;
  /** Also true when the event does not say, as after the fork was deleted. */
  fromFork: boolean;
  fromDependabot: boolean;
}

function isFromFork(payload: z.infer<typeof eventPayload>, fullName: string): boolean {
  if (!payload.pull_request && !payload.workflow_run) return false;
  const head = payload.pull_request?.head?.repo ?? payload.workflow_run?.head_repository;
  if (head?.id !== undefined && payload.repository?.id !== undefined)
    return head.id !== payload.repository.id;
  return head?.full_name?.toLowerCase() !== fullName.toLowerCase();
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  const path = env.GITHUB_EVENT_PATH;
  const payload = eventPayload.parse(path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
  const fullName = env.GITHUB_REPOSITORY ?? payload.repository?.full_name ?? '';
  const [owner = '', repo = ''] = fullName.split('/');
  return {
    event: env.GITHUB_EVENT_NAME ?? '',
    repository: { owner, repo },
    repositoryUrl: `${env.GITHUB_SERVER_URL || 'https://github.com'}/${fullName}`,
    apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
    commit: payload.pull_request?.head?.sha ?? env.GITHUB_SHA ?? '',
    runId: Number(env.GITHUB_RUN_ID) || 0,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    pullRequest: payload.pull_request?.number,
    baseBranch:
      payload.pull_request?.base?.ref ??
      payload.merge_group?.base_ref?.replace(/^refs\/heads\//, '') ??
      (env.GITHUB_BASE_REF || undefined),
    fromFork: isFromFork(payload, fullName),
    fromDependabot: env.GITHUB_ACTOR === 'dependabot[bot]',
  };
}

export function runUrl({ repositoryUrl, runId }: Workflow): string {
  return `${repositoryUrl}/actions/runs/${runId}`;
}
