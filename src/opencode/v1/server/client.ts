import { request as httpRequest } from 'node:http';
import { Readable } from 'node:stream';
import type { OpencodeClient } from '@opencode-ai/sdk/v2/client';
import * as z from 'zod';

export type Client = OpencodeClient;

/** A request that OpenCode answered with an error. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly path: string | undefined,
  ) {
    super(message);
  }
}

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

/** Node's own fetch gives up after 300 s, which a slash command can outlast, and may go through a proxy. */
export async function patientFetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
  const request = input instanceof Request ? input : new Request(input, init);
  const body = request.body ? await request.text() : undefined;
  const options = {
    method: request.method,
    headers: Object.fromEntries(request.headers),
    signal: request.signal,
  };
  return new Promise((resolve, reject) => {
    const outgoing = httpRequest(request.url, { ...options, agent: false }, (incoming) => {
      const { statusCode: status = 500 } = incoming;
      const stream = status === 204 ? null : (Readable.toWeb(incoming) as ReadableStream);
      if (!stream) incoming.resume();
      resolve(new Response(stream, { status, headers: incoming.headers as Record<string, string> }));
    });
    outgoing.on('error', reject).end(body);
  });
}

/** The SDK is slow to load, so it loads while the server boots. */
export async function createClient(url: Promise<string>, password: string): Promise<Client> {
  const [{ createOpencodeClient }, baseUrl] = await Promise.all([import('@opencode-ai/sdk/v2/client'), url]);
  const authorization = `Basic ${Buffer.from(`opencode:${password}`).toString('base64')}`;
  return createOpencodeClient({ baseUrl, headers: { authorization }, fetch: patientFetch });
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
