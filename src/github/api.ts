import { randomUUID } from 'node:crypto';
import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';

const REQUEST_TIMEOUT_MS = 20_000;
const LONGEST_WAIT_SECONDS = 90;
const RATE_LIMIT_RETRIES = 2;

export type Api = ReturnType<typeof getOctokit>;
type Plugin = Parameters<typeof getOctokit>[2];

/** First among the plugins, so that each retry gets a time limit of its own. */
const timeLimit: Plugin = (octokit) => {
  octokit.hook.before('request', (options) => {
    options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
  });
};

function isWorthWaiting(seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean {
  return seconds <= LONGEST_WAIT_SECONDS && retries < RATE_LIMIT_RETRIES;
}

/** Retries a 5xx or a lost connection three times, and waits out a short rate limit. */
export function connect(token: string, baseUrl: string): Api {
  // Clients with the same id share one queue of writes.
  const throttle = { id: randomUUID(), onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting };
  return getOctokit(token, { baseUrl, throttle }, timeLimit, retry, throttling);
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'status' in error ? Number(error.status) : undefined;
}

/** GitHub answers 403 to a rate limit too, and 404 where a token may not even look. */
export function isForbidden(error: unknown): boolean {
  return [403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(String(error));
}

/**
 * The account that the token writes as, or the best guess at it. An installation token has no user, and
 * GraphQL may name its app. Each is asked once: writing a comment corrects a wrong guess.
 */
export async function accountOf(api: Api): Promise<string> {
  const once = { request: { retries: 0 } };
  const user = await api.rest.users
    .getAuthenticated(once)
    .then(({ data }) => data.login)
    .catch(() => undefined);
  if (user) return user;
  return api
    .graphql<{ viewer: { login: string } }>('query { viewer { login } }', once)
    .then(({ viewer: { login } }) => (login.endsWith('[bot]') ? login : `${login}[bot]`))
    .catch(() => 'github-actions[bot]');
}
