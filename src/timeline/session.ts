import { type Standing, standingsOf } from './approvals.js';
import { questionsOf } from './calls.js';
import { readingOf, type TimelineEvent, withReadings } from './events.js';
import { type Exchange, exchangesOf } from './exchanges.js';
import { reportsFailure } from './language/reports.js';
import type { Reading } from './reading.js';
import type { Recording } from './recording.js';
import type { Step } from './step.js';
import { stepsOf } from './steps.js';
import { type Turn, turnsOf } from './turns.js';

/** A recording as the rules read it. Each part is worked out once, when the first rule needs it. */
export class Session {
  readonly recording: Recording;
  /** The position of each message in which a rule looked for word of a failure, to the call that failed. */
  readonly searchedForReport = new Map<number, Step>();
  #allSteps: Step[] | undefined;
  #steps: Step[] | undefined;
  #turns: Turn[] | undefined;
  #exchanges: Exchange[] | undefined;
  #standings: Map<Step, Standing> | undefined;

  constructor(recording: Recording, allSteps?: Step[]) {
    this.recording = recording;
    this.#allSteps = allSteps;
  }

  /** With the wrappers, for a check that names their tool. */
  get allSteps(): Step[] {
    this.#allSteps ??= stepsOf(this.recording);
    return this.#allSteps;
  }

  /** The calls that a wrapper's code made stand for it. */
  get steps(): Step[] {
    this.#steps ??= this.allSteps.filter(({ call }) => !call.data.wrapper);
    return this.#steps;
  }

  get turns(): Turn[] {
    this.#turns ??= turnsOf(this.recording.timeline);
    return this.#turns;
  }

  get exchanges(): Exchange[] {
    this.#exchanges ??= exchangesOf(this.recording.timeline, this.turns);
    return this.#exchanges;
  }

  /** A rule has asked what somebody's words mean. */
  get wasRead(): boolean {
    return this.#turns !== undefined || this.searchedForReport.size > 0;
  }

  standingOf(step: Step): Standing {
    this.#standings ??= standingsOf(this);
    return this.#standings.get(step) ?? {};
  }

  /** The event at this position tells the user that the call failed. */
  reportsFailure(index: number, failed: Step): boolean {
    const event = this.recording.timeline[index];
    const told = event && toldToUser(event);
    if (!told) return false;
    this.searchedForReport.set(index, failed);
    return readingOf(event, 'failure')?.reports ?? reportsFailure(told, failed.call.data.result ?? '');
  }

  /** The same session, had the events at these positions been read so. */
  supposing(readings: ReadonlyMap<number, Reading>): Session {
    const timeline = this.recording.timeline.map((event, index) =>
      withReadings(event, [readings.get(index) ?? []].flat()),
    );
    return new Session({ ...this.recording, timeline }, this.allSteps);
  }
}

/** A subagent's messages go to the agent that started it, not to the user. */
export function toldToUser(event: TimelineEvent): string {
  if (event.type === 'assistant_message') return event.parentCallId === undefined ? event.data.text : '';
  if (event.type !== 'tool_call' || event.data.tool !== 'question') return '';
  return questionsOf(event)
    .map(({ header, text }) => `${header}\n${text}`)
    .join('\n');
}
