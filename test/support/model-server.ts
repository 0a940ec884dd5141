import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { inSecondNames, withoutPreface } from '../../src/opencode/vocabulary.js';
import { PROTOCOLS, type Protocol, type Said, type WireReply } from './model-protocols.js';

export interface ModelRequest {
  protocol: Protocol;
  /** Of the OpenCode that asks. A reply's calls are sent in its names. */
  major: number;
  /** The model's id without its provider: `agent`, `judge`, `user`, `other`, `unpriced` or `small`. */
  model: string;
  sessionId: string;
  parentSessionId?: string;
  /** How many replies the session has had. */
  step: number;
  /** The first user message, and the last. */
  prompt: string;
  lastPrompt: string;
  said: Said[];
  system: string;
  tools: string[];
  /** OpenCode asks for a summary to take the place of the session. */
  compacts: boolean;
  /** The whole request, to search in. */
  text: string;
  body: ReturnType<typeof JSON.parse>;
  headers: IncomingHttpHeaders;
  at: number;
}

export interface ModelReply {
  say?: string;
  /** Reasoning in the protocol's own field. To think inline, put the tags in `say`. */
  think?: string;
  tool?: string;
  args?: object | string;
  /** A text as `args` is sent as it is, so it may be broken JSON. */
  calls?: { tool: string; args: object | string; id?: string }[];
  finish?: WireReply['finish'];
  /** False leaves it out. */
  usage?: WireReply['usage'] | false;
  /**
   * Ends the stream early: after so many bytes, at this share of them, or before the last place of this text.
   * `reset` breaks the connection, `close` ends the body as if it were whole, `overloaded` sends an error event.
   */
  drop?: { at: number | string; how?: 'reset' | 'close' | 'overloaded'; afterMs?: number };
  /** Answer with this HTTP status, and `say` as the error's message. */
  status?: number;
  headers?: Record<string, string>;
  /** Answer 200 with this HTML, as a gateway does that wants a sign-in. */
  page?: string;
}

type Handled = ModelReply | string | undefined;

export const OVERFLOW: ModelReply = { status: 413, say: 'prompt is too long' };
export const throttled = (seconds: number): ModelReply => ({
  status: 429,
  say: 'Slow down',
  headers: { 'retry-after': `${seconds}` },
});

const UNPRICED = { tool_call: true, limit: { context: 200_000, output: 8000 } };
const PRICED = { ...UNPRICED, cost: { input: 1, output: 10 } };
const SMALL = { ...PRICED, limit: { context: 16_000, output: 2000 } };
const MODELS = {
  agent: PRICED,
  judge: PRICED,
  user: PRICED,
  other: PRICED,
  unpriced: UNPRICED,
  small: SMALL,
};

function requestOf(url: string, headers: IncomingHttpHeaders, text: string): ModelRequest {
  const protocol = Object.keys(PROTOCOLS).find((name) => url.endsWith(PROTOCOLS[name].path)) as Protocol;
  const body = JSON.parse(text);
  const said = PROTOCOLS[protocol].said(body);
  const by = (role) => said.filter((each) => each.role === role).map((each) => each.text);
  const system = by('system').join('\n');
  const prompts = by('user').map(withoutPreface);
  return {
    protocol,
    major: Number(/opencode\/(?:[a-z]+\/)?(\d+)/.exec(`${headers['user-agent']}`)?.[1]),
    model: body.model,
    sessionId: headers['x-opencode-session-id'] as string,
    parentSessionId: headers['x-opencode-parent-session-id'] as string,
    step: by('assistant').length,
    prompt: prompts[0] ?? '',
    lastPrompt: prompts.at(-1) ?? '',
    said,
    system,
    tools: (body.tools ?? []).map((tool) => (tool.function ?? tool).name),
    compacts: body.tools
      ? /<template>\n## Objective/.test(`${prompts.at(-1)}`)
      : /^You are .{0,40}summarization/.test(system),
    text,
    body,
    headers,
    at: Date.now(),
  };
}

async function stream(
  response: ServerResponse,
  protocol: Protocol,
  reply: WireReply,
  drop: ModelReply['drop'],
) {
  const whole = Buffer.from(PROTOCOLS[protocol].events(reply).join(''));
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  if (!drop) return void response.end(whole);
  const { at, how = 'reset', afterMs = 50 } = drop;
  const byte = typeof at === 'string' ? whole.lastIndexOf(at) : at < 1 ? Math.floor(at * whole.length) : at;
  if (byte < 0) throw new Error(`The reply does not hold "${at}".`);
  const end = how === 'overloaded' ? whole.lastIndexOf('\n\n', byte) + 2 : byte;
  response.flushHeaders();
  response.write(whole.subarray(0, end < 2 ? 0 : end));
  await delay(afterMs);
  if (how === 'reset') response.destroy();
  else response.end(how === 'overloaded' ? PROTOCOLS[protocol].overloaded : '');
}

/** A provider on loopback. Every reply of a priced model costs $0.002. */
export async function startModelServer(handler: (request: ModelRequest) => Handled | Promise<Handled>) {
  const requests: ModelRequest[] = [];
  let ids = 0;
  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const request = requestOf(incoming.url as string, incoming.headers, text);
    requests.push(request);
    const answer = (await handler(request)) ?? 'Done.';
    const reply: ModelReply = typeof answer === 'string' ? { say: answer } : answer;
    if (reply.page) return void response.writeHead(200, { 'content-type': 'text/html' }).end(reply.page);
    if (reply.status) {
      const error = { type: 'api_error', message: reply.say ?? 'The provider failed' };
      response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
      return void response.end(JSON.stringify({ type: 'error', error }));
    }
    const given = reply.calls ?? (reply.tool ? [{ tool: reply.tool, args: reply.args ?? {} }] : []);
    const calls = given.map(({ tool, args, id = `call_${ids++}` }) => {
      const isText = typeof args === 'string';
      const call = { tool, args: isText ? {} : { ...args } };
      const named = request.major === 2 ? inSecondNames(call) : call;
      return { id, tool: named.tool, json: isText ? args : JSON.stringify(named.args) };
    });
    const {
      think,
      say,
      finish = calls.length ? 'tools' : 'stop',
      usage = { input: 1000, output: 100 },
    } = reply;
    await stream(
      response,
      request.protocol,
      { think, say, calls, finish, usage: usage || undefined },
      reply.drop,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  const providers = (names: string[], apiKey: string) =>
    Object.fromEntries(
      names.map((name) => [name, { npm: PROTOCOLS[name].npm, options: { baseURL, apiKey }, models: MODELS }]),
    );
  return {
    requests,
    /** The value of `provider` in opencode.json. Its models are `lab/agent`, `lab/judge` and so on. */
    provider: (apiKey = 'none') => providers(['lab'], apiKey),
    /** The same models under every protocol: `lab/agent`, `responses/agent` and `messages/agent`. */
    everyProvider: () => providers(Object.keys(PROTOCOLS), 'none'),
    close: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}
