import * as z from 'zod';
import { parseJson } from '../../input/json.js';
import { Refusal } from '../faults.js';
import type { ServerLog } from '../server/log.js';
import { authorizationFor, patientFetch } from '../server/patient-fetch.js';
import type { Requests } from './api.js';

const refusalBody = z
  .object({ message: z.string(), ref: z.string(), service: z.string() })
  .partial()
  .catch({});

/** A request waits 5 s for a directory to load, and is then refused. These outlast the host's own limit. */
const LOADING_ATTEMPTS = 40;

export class NotFound extends Refusal {}

/** OpenCode 2 has no client package of its own number, so requests go by its OpenAPI description. */
export class Client {
  constructor(
    private readonly url: string,
    private readonly password: string,
    private readonly log: ServerLog,
  ) {}

  /** The answer as it came, for the caller to parse. */
  async ask<Route extends keyof Requests>(
    route: Route,
    request: Requests[Route],
    signal?: AbortSignal,
  ): Promise<unknown> {
    return parseJson(await (await this.open(route, request, signal)).text());
  }

  /** The `data` of a route that lists what a directory has. */
  async list<Item>(
    route: `GET /${string}` & keyof Requests,
    directory: string,
    item: z.ZodType<Item>,
  ): Promise<Item[]> {
    const answer = await this.ask(route, { location: { directory } } as Requests[typeof route]);
    return z.object({ data: z.array(item) }).parse(answer).data;
  }

  /** Rejects with `Refusal` for an error. */
  async open<Route extends keyof Requests>(
    route: Route,
    request: Requests[Route],
    signal?: AbortSignal,
  ): Promise<Response> {
    const { body, location, ...named } = request as { body?: unknown; location?: { directory?: string } };
    const parameters = new Map(Object.entries({ ...named, 'location[directory]': location?.directory }));
    const [method = '', template = ''] = route.split(' ');
    const path = template.replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = encodeURIComponent(`${parameters.get(name)}`);
      parameters.delete(name);
      return value;
    });
    const query = new URLSearchParams();
    for (const [name, value] of parameters) if (value !== undefined) query.set(name, value);
    const init = { method, signal: signal ?? null, body: body === undefined ? null : JSON.stringify(body) };
    for (let attempt = 1; ; attempt += 1) {
      const response = await this.fetch(`/api${path}?${query}`, init);
      if (response.ok) return response;
      const text = await response.text();
      const refusal = refusalBody.parse(parseJson(text));
      if (refusal.service !== 'plugin' || attempt === LOADING_ATTEMPTS)
        throw await this.errorFor(response.status, {
          message: text || `status ${response.status}`,
          ...refusal,
        });
    }
  }

  async describe(): Promise<unknown> {
    return (await this.fetch('/openapi.json', {})).json();
  }

  private async errorFor(
    status: number,
    { message = '', ref }: z.infer<typeof refusalBody>,
  ): Promise<Refusal> {
    const cause = ref === undefined ? undefined : await this.log.causeOf(ref);
    const said = cause ? `OpenCode failed: ${cause}` : message.slice(0, 1000);
    return status === 404 ? new NotFound(said) : new Refusal(said);
  }

  private fetch(path: string, init: RequestInit): Promise<Response> {
    const headers = { authorization: authorizationFor(this.password), 'content-type': 'application/json' };
    return patientFetch(this.url + path, { ...init, headers });
  }
}
