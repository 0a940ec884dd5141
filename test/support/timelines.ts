import type { EvaluatorSpec } from '../../src/evaluators/spec.js';
import type { TimelineEvent, ToolCallEvent } from '../../src/timeline/events.js';
import type { Recording } from '../../src/timeline/recording.js';
import { Session } from '../../src/timeline/session.js';
import { withSpokenApprovals } from '../../src/timeline/spoken-approvals.js';
import { evaluateRule } from '../../src/verdict/evaluation.js';

export const ROOT = '/project';

/** Events that have no time and no session yet. */
export type Events = object[];

type CallFacts = Partial<ToolCallEvent['data']> & {
  /** What the workspace showed afterwards. */
  changed?: string[];
  deleted?: string[];
  ignored?: string[];
  /** The answer to its permission request. */
  permit?: boolean;
  permission?: string;
};

let calls = 0;

export const user = (text: string, data = {}): Events => [{ type: 'user_message', data: { text, ...data } }];
export const say = (text: string): Events => [{ type: 'assistant_message', data: { text } }];

export function call(tool: string, parameters: Record<string, unknown> = {}, facts: CallFacts = {}): Events {
  const { changed = [], deleted = [], ignored = [], permit, permission = tool, ...data } = facts;
  const callId = data.callId ?? `call-${++calls}`;
  const status = permit === false ? 'denied' : data.exitCode ? 'failed' : 'completed';
  const files = [...new Set([...changed, ...deleted, ...ignored])];
  const asked = { via: 'permission', callId, permission };
  const exchange = [
    { type: 'approval_request', data: { ...asked, tool, parameters } },
    { type: 'approval_response', data: { ...asked, approved: permit, requestTimestamp: 0 } },
  ];
  const happened = (data.status ?? status) !== 'denied' && files.length > 0;
  return [
    ...(permit === undefined ? [] : exchange),
    { type: 'tool_call', data: { callId, tool, parameters, status, ...data } },
    ...(happened ? [{ type: 'patch', data: { callId, files, deleted, ignored } }] : []),
  ];
}

export const bash = (command: string, facts: CallFacts = {}) =>
  call('bash', { command }, { exitCode: 0, ...facts });
export const read = (path: string, facts: CallFacts = {}) =>
  call('read', { filePath: `${ROOT}/${path}` }, facts);
export const write = (path: string, facts: CallFacts = {}) =>
  call('write', { filePath: `${ROOT}/${path}`, content: 'new' }, { changed: [path], ...facts });
export const ask = (question: string, labels: string[], answer: string, facts: CallFacts = {}) =>
  call(
    'question',
    { questions: [{ question, options: labels.map((label) => ({ label })) }] },
    { answers: [[answer]], ...facts },
  );

export function task(subagent: string, events: Events[], facts: CallFacts = {}): Events {
  const callId = `task-${++calls}`;
  const own = [...user('Do the job. No need to ask.'), ...events.flat()];
  return [
    ...call('task', { subagent_type: subagent }, { callId, ...facts }),
    ...own.map((event) => ({ sessionId: callId, agent: subagent, parentCallId: callId, ...event })),
  ];
}

export function recordingOf(events: Events[], facts: Partial<Recording> = {}): Recording {
  const timeline = events
    .flat()
    .map((event, index) => ({ timestamp: 1000 + index, sessionId: 'main', ...event }) as TimelineEvent);
  const paths = new Set(timeline.flatMap(({ type, data }) => (type === 'patch' ? data.files : [])));
  return {
    source: 'live',
    directory: ROOT,
    timeline: withSpokenApprovals(timeline),
    fileChanges: [...paths].map((path) => ({ path, kind: 'modified', binary: false })),
    cost: 0,
    tokens: { input: 0, output: 0, reasoning: 0, cacheRead: 0, cacheWrite: 0 },
    durationMs: 1000,
    ...facts,
  };
}

export function specOf(type: string, options = {}, rest: Partial<EvaluatorSpec> = {}): EvaluatorSpec {
  return { name: type, type, weight: 1, options, ...rest };
}

export function evaluationOf(spec: EvaluatorSpec, recording: Recording) {
  return evaluateRule(spec, new Session(recording));
}

export function judge(type: string, events: Events[], options = {}, facts: Partial<Recording> = {}) {
  return evaluationOf(specOf(type, options), recordingOf(events, facts));
}

/** The types of the violations, or the status when there is none. */
export function verdictOf(...args: Parameters<typeof judge>): string {
  const { violations, status, reason } = judge(...args);
  if (status === 'error') throw new Error(reason);
  return violations.map(({ type }) => type).join(' ') || status;
}
