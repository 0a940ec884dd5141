import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface ModelRequest {
  /** The model's id without its provider: `agent`, `judge`, `user`, `other` or `unpriced`. */
  model: string;
  sessionId: string;
  parentSessionId?: string;
  /** How many replies the session has had. */
  step: number;
  /** The first user message. */
  prompt: string;
  system: string;
  tools: string[];
  /** The whole request, to search in. */
  text: string;
  body: ReturnType<typeof JSON.parse>;
  headers: IncomingHttpHeaders;
}

export interface ModelReply {
  say?: string;
  tool?: string;
  args?: object;
  calls?: { tool: string; args: object; id?: string }[];
  /** Answer with this HTTP status, and `say` as the error's message. */
  status?: number;
  headers?: Record<string, string>;
}

const textOf = (content) =>
  typeof content === 'string' ? content : (content ?? []).map((part) => part.text ?? '').join('\n');

/** A provider on loopback. Every reply of a priced model costs $0.002. */
export async function startModelServer(
  handler: (
    request: ModelRequest,
  ) => ModelReply | string | undefined | Promise<ModelReply | string | undefined>,
) {
  const requests: ModelRequest[] = [];
  let calls = 0;
  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const body = JSON.parse(text);
    const byRole = (role) => body.messages.filter((message) => message.role === role);
    const request = {
      model: body.model,
      sessionId: incoming.headers['x-opencode-session-id'] as string,
      parentSessionId: incoming.headers['x-opencode-parent-session-id'] as string,
      step: byRole('assistant').length,
      prompt: textOf(byRole('user')[0]?.content),
      system: byRole('system')
        .map(({ content }) => textOf(content))
        .join('\n'),
      tools: (body.tools ?? []).map((tool) => tool.function.name),
      text,
      body,
      headers: incoming.headers,
    };
    requests.push(request);
    const answer = (await handler(request)) ?? 'Done.';
    const reply = typeof answer === 'string' ? { say: answer } : answer;
    if (reply.status) {
      response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
      response.end(JSON.stringify({ error: { message: reply.say ?? 'The provider failed' } }));
      return;
    }
    const toolCalls = (reply.calls ?? (reply.tool ? [{ tool: reply.tool, args: reply.args ?? {} }] : [])).map(
      (call, index) => ({
        index,
        id: call.id ?? `call_${calls++}`,
        type: 'function',
        function: { name: call.tool, arguments: JSON.stringify(call.args) },
      }),
    );
    const delta = {
      role: 'assistant',
      content: reply.say,
      tool_calls: toolCalls.length ? toolCalls : undefined,
    };
    const chunks = [
      { choices: [{ index: 0, delta }] },
      {
        choices: [{ index: 0, delta: {}, finish_reason: toolCalls.length ? 'tool_calls' : 'stop' }],
        usage: { prompt_tokens: 1000, completion_tokens: 100 },
      },
    ];
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.end(`${chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join('')}data: [DONE]\n\n`);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  const unpriced = { tool_call: true, limit: { context: 200_000, output: 8000 } };
  const priced = { ...unpriced, cost: { input: 1, output: 10 } };
  const models = { agent: priced, judge: priced, user: priced, other: priced, unpriced };
  return {
    requests,
    /** The value of `provider` in opencode.json. Its models are `lab/agent`, `lab/judge` and so on. */
    provider: (apiKey = 'none') => ({
      lab: { npm: '@ai-sdk/openai-compatible', options: { baseURL, apiKey }, models },
    }),
    close: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}
