import type { TrialResult } from '../../results/summary.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import { withoutWorkspace } from '../../timeline/without-workspace.js';
import { describeEvent, momentsOf } from '../events.js';
import { oneLine } from '../text.js';
import { decisionsOf } from './decisions.js';
import { type Detail, excerpt } from './detail.js';
import type { Passage, Step, TimelineView } from './view.js';

const USER_LANE = 0;
const AGENT_LANE = 1;
const EVENTS_BEFORE_VIOLATION = 5;

export function timelineView(recording: Recording, trial: TrialResult, detail: Detail): TimelineView {
  const { timeline } = recording;
  const moments = momentsOf(timeline);
  const origin = timeline[0]?.timestamp ?? 0;
  const mainAgent = recording.agent ?? timeline.find((event) => event.agent && !event.parentCallId)?.agent;
  const lanes = ['User', oneLine(mainAgent ?? 'Agent', 60)];
  const subagentLanes = new Map<string, number>();
  const violations = violationsByEvent(trial);
  const decisions = decisionsOf(recording);
  const positions = new Map(
    moments.flatMap(({ indexes }, position) => indexes.map((index) => [index, position])),
  );
  const blamed = [...violations.keys()].flatMap((index) => positions.get(index) ?? []);
  const kept = keptEvents(moments.length, blamed, detail.events);

  function laneOf({ type, parentCallId, agent }: TimelineEvent): number {
    if (type === 'approval_response') return USER_LANE;
    if (parentCallId === undefined) return type === 'user_message' ? USER_LANE : AGENT_LANE;
    const lane = subagentLanes.get(parentCallId) ?? lanes.push(oneLine(agent ?? 'subagent', 60)) - 1;
    subagentLanes.set(parentCallId, lane);
    return lane;
  }

  let calls = 0;
  // The wait that used up a trial's time has no event of its own.
  let spanMs = Math.max(1, recording.stopped === 'timeout' ? recording.durationMs : 0);
  const steps: Step[] = [];
  for (const [position, { event, indexes }] of moments.entries()) {
    const call = event.type === 'tool_call' ? calls++ : undefined;
    const startMs = event.timestamp - origin;
    const durationMs = event.type === 'tool_call' ? event.data.durationMs : undefined;
    spanMs = Math.max(spanMs, startMs + (durationMs ?? 0));
    if (!kept.has(position)) continue;
    const lane = laneOf(event);
    const pinned = indexes.flatMap((index) => violations.get(index) ?? []);
    const decision = decisions.get(indexes[0]);
    steps.push({
      position,
      indexes,
      type: event.type,
      lane,
      startMs,
      durationMs,
      ...describeEvent(withoutWorkspace(event, recording.directory)),
      call,
      decision: decision && { approved: decision.approved, by: positions.get(decision.by) },
      violations: pinned.length > 0 ? pinned : undefined,
      passages: passagesOf(event).map(({ title, text }) => ({
        title: oneLine(title, 80),
        text: excerpt(text, detail.characters),
      })),
    });
  }
  return { lanes, spanMs, steps, events: moments.length };
}

function violationsByEvent({ evaluations }: TrialResult): Map<number, NonNullable<Step['violations']>> {
  const pinned = new Map<number, NonNullable<Step['violations']>>();
  for (const { evaluator, violations } of evaluations) {
    for (const { eventIndex, type, severity, message, expected } of violations) {
      if (eventIndex === undefined) continue;
      const list = pinned.get(eventIndex) ?? [];
      const names = { evaluator: oneLine(evaluator), type: oneLine(type) };
      list.push({ ...names, severity, message: oneLine(message), expected });
      pinned.set(eventIndex, list);
    }
  }
  return pinned;
}

/** All events if they fit; else those that lead to a violation, then the first and the last. */
function keptEvents(count: number, blamed: readonly number[], limit: number): Set<number> {
  const kept = new Set<number>();
  for (const index of blamed) {
    if (kept.size >= limit / 2) break;
    for (let at = Math.max(0, index - EVENTS_BEFORE_VIOLATION); at <= index; at++) kept.add(at);
  }
  for (let at = 0; at < count / 2 && kept.size < limit; at++) kept.add(at).add(count - 1 - at);
  return kept;
}

function passagesOf(event: TimelineEvent): Passage[] {
  if (event.type === 'patch') return [{ title: 'Files', text: event.data.files.join('\n') }];
  if (event.type === 'tool_call') {
    const { parameters, result, status } = event.data;
    const title = status === 'completed' || event.data.exitCode !== undefined ? 'Output' : 'Error';
    return [...inputsOf(parameters), ...(result ? [{ title, text: result }] : [])];
  }
  const inputs = event.type === 'approval_request' ? inputsOf(event.data.parameters ?? {}) : [];
  return [...(event.data.text ? [{ title: '', text: event.data.text }] : []), ...inputs];
}

function inputsOf(parameters: Record<string, unknown>): Passage[] {
  return Object.entries(parameters).map(([title, value]) => ({
    title,
    text: typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? ''),
  }));
}
