import { request as httpRequest } from 'node:http';
import { Readable } from 'node:stream';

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

export function authorizationFor(password: string): string {
  return `Basic ${Buffer.from(`opencode:${password}`).toString('base64')}`;
}
