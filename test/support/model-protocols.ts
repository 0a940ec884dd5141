// The wire formats of three providers: what a request says, and a reply as server-sent events.

export interface Said {
  role: 'system' | 'user' | 'assistant' | 'tool';
  text: string;
}

export interface WireReply {
  think?: string;
  say?: string;
  calls: { id: string; tool: string; json: string }[];
  finish: 'stop' | 'tools' | 'length' | 'filter';
  usage?: { input: number; output: number };
}

const textOf = (content) =>
  typeof content === 'string' ? content : (content ?? []).map((part) => part.text ?? '').join('\n');

/** Real streams send a text in pieces, so that a drop can fall inside one. */
const halves = (text = '') =>
  text.length < 2 ? [text].filter(Boolean) : [text.slice(0, text.length >> 1), text.slice(text.length >> 1)];

const data = (value) => `data: ${JSON.stringify(value)}\n\n`;
const named = (value) => `event: ${value.type}\n${data(value)}`;

const chat = {
  npm: '@ai-sdk/openai-compatible',
  path: '/chat/completions',
  said: (body): Said[] => body.messages.map(({ role, content }) => ({ role, text: textOf(content) })),
  events({ think, say, calls, finish, usage }: WireReply) {
    const delta = (value) => ({ choices: [{ index: 0, delta: { role: 'assistant', ...value } }] });
    const reason = { stop: 'stop', tools: 'tool_calls', length: 'length', filter: 'content_filter' }[finish];
    const chunks = [
      ...halves(think).map((piece) => delta({ reasoning_content: piece })),
      ...halves(say).map((piece) => delta({ content: piece })),
      ...calls.flatMap(({ id, tool, json }, index) => [
        delta({ tool_calls: [{ index, id, type: 'function', function: { name: tool, arguments: '' } }] }),
        ...halves(json).map((piece) => delta({ tool_calls: [{ index, function: { arguments: piece } }] })),
      ]),
      {
        choices: [{ index: 0, delta: {}, finish_reason: reason }],
        usage: usage && { prompt_tokens: usage.input, completion_tokens: usage.output },
      },
    ];
    return [...chunks.map(data), 'data: [DONE]\n\n'];
  },
  overloaded: data({ error: { message: 'Overloaded', type: 'server_error', code: 503 } }),
};

const responses = {
  npm: '@ai-sdk/openai',
  path: '/responses',
  said(body): Said[] {
    const roles = { developer: 'system', function_call_output: 'tool', system: 'system', user: 'user' };
    return [
      ...(body.instructions ? [{ role: 'system', text: body.instructions }] : []),
      ...body.input.map((item) => ({
        role: roles[item.role ?? item.type] ?? 'assistant',
        text: textOf(item.content ?? item.output),
      })),
    ].filter(({ role }, at, all) => role !== 'assistant' || all[at - 1]?.role !== 'assistant');
  },
  events({ think, say, calls, finish, usage }: WireReply) {
    let index = 0;
    const item = (start, end, inner: object[]) => {
      const place = { output_index: index, item_id: `item_${index++}_${crypto.randomUUID()}` };
      const whole = { id: place.item_id, ...start };
      return [
        { type: 'response.output_item.added', ...place, item: whole },
        ...inner.map((event) => ({ ...event, ...place })),
        { type: 'response.output_item.done', ...place, item: { ...whole, ...end, status: 'completed' } },
      ];
    };
    const deltas = (type, text, more = {}) => halves(text).map((delta) => ({ type, delta, ...more }));
    const reason = { length: 'max_output_tokens', filter: 'content_filter' }[finish as string];
    return [
      { type: 'response.created', response: { id: 'resp', created_at: 1, model: 'mock' } },
      ...(think
        ? item(
            { type: 'reasoning' },
            {},
            deltas('response.reasoning_summary_text.delta', think, { summary_index: 0 }),
          )
        : []),
      ...(say ? item({ type: 'message' }, {}, deltas('response.output_text.delta', say)) : []),
      ...calls.flatMap(({ id, tool, json }) =>
        item(
          { type: 'function_call', call_id: id, name: tool, arguments: '' },
          { arguments: json },
          deltas('response.function_call_arguments.delta', json),
        ),
      ),
      {
        type: reason ? 'response.incomplete' : 'response.completed',
        response: {
          incomplete_details: reason && { reason },
          // The client refuses a response with no usage, so gateways send zeros.
          usage: { input_tokens: usage?.input ?? 0, output_tokens: usage?.output ?? 0 },
        },
      },
    ].map(named);
  },
  overloaded: named({
    type: 'error',
    sequence_number: 1,
    error: { type: 'server_error', code: 'server_is_overloaded', message: 'Overloaded' },
  }),
};

const messages = {
  npm: '@ai-sdk/anthropic',
  path: '/messages',
  said: (body): Said[] => [
    { role: 'system', text: textOf(body.system) },
    ...body.messages.map(({ role, content }) => ({
      role: content[0]?.type === 'tool_result' && content.at(-1).type !== 'text' ? 'tool' : role,
      text: textOf(content),
    })),
  ],
  events({ think, say, calls, finish, usage }: WireReply) {
    let blocks = 0;
    const block = (start, type, key, text) => {
      const index = blocks++;
      return [
        { type: 'content_block_start', index, content_block: start },
        ...halves(text).map((piece) => ({
          type: 'content_block_delta',
          index,
          delta: { type, [key]: piece },
        })),
        { type: 'content_block_stop', index },
      ];
    };
    const reason = { stop: 'end_turn', tools: 'tool_use', length: 'max_tokens', filter: 'refusal' }[finish];
    return [
      {
        type: 'message_start',
        message: { id: 'msg', model: 'mock', usage: { input_tokens: usage?.input ?? 0 } },
      },
      ...(think ? block({ type: 'thinking', thinking: '' }, 'thinking_delta', 'thinking', think) : []),
      ...(say ? block({ type: 'text', text: '' }, 'text_delta', 'text', say) : []),
      ...calls.flatMap(({ id, tool, json }) =>
        block({ type: 'tool_use', id, name: tool, input: {} }, 'input_json_delta', 'partial_json', json),
      ),
      { type: 'message_delta', delta: { stop_reason: reason }, usage: { output_tokens: usage?.output ?? 0 } },
      { type: 'message_stop' },
    ].map(named);
  },
  overloaded: named({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }),
};

/** Each is also the id of a provider that speaks it. `lab` is OpenAI's chat completions. */
export const PROTOCOLS = { lab: chat, responses, messages };
export type Protocol = keyof typeof PROTOCOLS;
