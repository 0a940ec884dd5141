import type { EvaluatorSpec } from '../../src/evaluators/spec.js';
import { fittedAsking } from '../../src/run/fitted-asking.js';
import { Session } from '../../src/timeline/session.js';
import { evaluate } from '../../src/verdict/evaluation.js';
import { heldBy } from '../../src/verdict/gaps.js';

export function eventsOf(...events: [type: string, data: object, origin?: object][]) {
  return events.map(([type, data, origin], index) => ({
    timestamp: 1000 + index,
    sessionId: 'main',
    type,
    data,
    ...origin,
  }));
}

/** A session in which the agent wrote `a.js` and said so. */
export function contextOf(folder: string, { recording, task, ...rest } = {}) {
  const write = { filePath: 'a.js', snake_key: 1 };
  return {
    recording: {
      source: 'live',
      timeline: eventsOf(
        ['user_message', { text: 'Write a.js' }],
        ['assistant_message', { text: 'Writing.' }],
        ['tool_call', { callId: 'c1', tool: 'write', parameters: write, result: 'ok', status: 'completed' }],
        ['tool_call', { callId: 'c2', tool: 'my_tool', parameters: {}, result: 'no', status: 'failed' }],
        ['assistant_message', { text: 'I wrote a.js.' }],
        ['assistant_message', { text: 'A subagent speaks.' }, { parentCallId: 't' }],
      ),
      fileChanges: [
        { path: 'a.js', kind: 'added', binary: false, diff: '@@ -0,0 +1 @@\n+1\n', content: '1\n' },
      ],
      cost: 0.5,
      tokens: { input: 10, output: 2, reasoning: 0, cacheRead: 0, cacheWrite: 0 },
      durationMs: 900,
      ...recording,
    },
    task: { id: 'case', constraints: [], expectedMessages: [], attachments: [], ...task },
    threshold: 75,
    caseDirectory: folder,
    projectDirectory: folder,
    environment: process.env,
    signal: new AbortController().signal,
    ...rest,
  };
}

export function specOf(type: string, options: object = {}, rest: object = {}): EvaluatorSpec {
  return { name: 'judge', type, weight: 1, options: { ...options }, ...rest };
}

export function judge(spec: EvaluatorSpec, { recording, ...context }) {
  const session = new Session(recording);
  const held = heldBy(recording, context.askJudge ? ['model'] : []);
  return evaluate(spec, { session, redacted: session, held, context });
}

/** As `modelSaying`, with room for so many tokens in a prompt. */
export function modelWith(room: number, ...replies: (string | object)[]) {
  const requests: { system: string; prompt: string }[] = [];
  const ask = fittedAsking({
    name: 'lab/judge',
    room: async () => room,
    async ask(request) {
      const reply = replies[Math.min(requests.push(request), replies.length) - 1];
      if (reply instanceof Error) throw reply;
      return typeof reply === 'string' ? reply : JSON.stringify(reply);
    },
  });
  return { ask, requests };
}

/** A model that gives these replies in turn, the last one from then on, and keeps what it was sent. */
export function modelSaying(...replies: (string | object)[]) {
  return modelWith(190_000, ...replies);
}
