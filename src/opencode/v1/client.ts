import { setTimeout as delay } from 'node:timers/promises';
import type { OpencodeClient } from '@opencode-ai/sdk/v2/client';
import * as z from 'zod';
import { Refusal } from '../faults.js';
import type { ServerLog } from '../server/log.js';
import { authorizationFor, patientFetch } from '../server/patient-fetch.js';

export type Client = OpencodeClient;

const refusalBody = z.object({
  message: z.string().optional(),
  data: z
    .object({
      message: z.string().optional(),
      path: z.string().optional(),
      issues: z.array(z.object({ message: z.string(), path: z.array(z.unknown()).optional() })).optional(),
    })
    .optional(),
});

/** An answer that says only "Check server logs". */
const referringBody = z.union([
  z.object({ ref: z.string() }),
  z.object({ data: z.object({ ref: z.string() }) }).transform(({ data }) => data),
]);

const EVENT_WAIT_MS = 1000;

async function withLoggedCause(response: Response, log: ServerLog): Promise<Response> {
  if (response.status < 500) return response;
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  const reference = referringBody.safeParse(body).data?.ref;
  if (reference === undefined) return response;
  const cause = await log.causeOf(reference);
  // Such an entry lacks the message, which is on its way to the session as an event and should get there first.
  if (cause?.startsWith('UnknownError')) await delay(EVENT_WAIT_MS);
  const message = `OpenCode failed: ${cause ?? 'it logged no cause'}`;
  return Response.json({ message }, { status: response.status });
}

/** The SDK is slow to load, so it loads while the server boots. */
export async function createClient(url: Promise<string>, password: string, log: ServerLog): Promise<Client> {
  const [{ createOpencodeClient }, baseUrl] = await Promise.all([import('@opencode-ai/sdk/v2/client'), url]);
  const authorization = authorizationFor(password);
  const fetch: typeof patientFetch = async (...args) => withLoggedCause(await patientFetch(...args), log);
  return createOpencodeClient({ baseUrl, headers: { authorization }, fetch });
}

/** The data of an SDK call, or its failure as an error. */
export async function answerOf<T>(call: Promise<{ data?: T; error?: unknown }>): Promise<T> {
  const { data, error } = await call;
  if (error === undefined) return data as T;
  if (error instanceof Error) throw error;
  const { message, data: detail } = refusalBody.safeParse(error).data ?? {};
  const issues = detail?.issues
    ?.map((issue) => `${issue.path?.join('.') ?? ''}: ${issue.message}`)
    .join('; ');
  throw new Refusal(issues || detail?.message || message || JSON.stringify(error), detail?.path);
}
