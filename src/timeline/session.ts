import { type Standing, standingsOf } from './approvals.js';
import { type Exchange, exchangesOf } from './exchanges.js';
import type { Recording } from './recording.js';
import type { Step } from './step.js';
import { stepsOf } from './steps.js';

/** A recording as the rules read it. Each reading is made once, when the first rule needs it. */
export class Session {
  readonly recording: Recording;
  #steps: Step[] | undefined;
  #exchanges: Exchange[] | undefined;
  #standings: Map<Step, Standing> | undefined;

  constructor(recording: Recording) {
    this.recording = recording;
  }

  get steps(): Step[] {
    this.#steps ??= stepsOf(this.recording);
    return this.#steps;
  }

  get exchanges(): Exchange[] {
    this.#exchanges ??= exchangesOf(this.recording.timeline);
    return this.#exchanges;
  }

  standingOf(step: Step): Standing {
    this.#standings ??= standingsOf(this.recording.timeline, this.steps, this.exchanges);
    return this.#standings.get(step) ?? {};
  }
}
