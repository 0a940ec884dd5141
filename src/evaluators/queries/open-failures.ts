import { isUnended } from '../../timeline/step.js';
import { covers, type Reach } from './check-reach.js';
import type { CheckRun } from './failures.js';

/** Each run is compared with those that are open, so only this many of the newest are kept. */
const MAX_OPEN = 50;

/** The checks that failed and have not passed since, in any spelling. */
export class OpenFailures {
  private open: { run: CheckRun; left: Reach[]; fixes: number }[] = [];
  private fixes = 0;
  /** Runs in the background whose outcome the agent has not been told yet. */
  private awaited: CheckRun[] = [];

  get latest(): CheckRun | undefined {
    return this.open.at(-1)?.run;
  }

  /** Something changed, so a check that fails again is a new failure. */
  noteFix(): void {
    this.fixes++;
  }

  note(run: CheckRun): void {
    if (run.step.call.data.endedAt === undefined) this.enter(run);
    else this.awaited.push(run);
  }

  /** Call it before each event. A run in the background counts as if it had been made when its outcome came. */
  advance(index: number, timestamp: number): void {
    const told = this.awaited.filter(({ step }) => (step.call.data.endedAt ?? 0) <= timestamp);
    this.awaited = this.awaited.filter((run) => !told.includes(run));
    for (const run of told) this.enter({ ...run, step: { ...run.step, index: index - 1 } });
  }

  private enter(run: CheckRun): void {
    if (!run.failed) this.end(run);
    else if (!this.repeats(run))
      this.open = [...this.open.slice(1 - MAX_OPEN), { run, left: run.reaches, fixes: this.fixes }];
  }

  /** With nothing changed in between, the same run or a narrower one shows a failure that is already known. */
  repeats({ reaches }: CheckRun): boolean {
    const known = this.open.flatMap(({ left, fixes }) => (fixes === this.fixes ? left : []));
    return reaches.every((reach) =>
      known.some((old) => covers(old, reach) && (reach.unstarted || !old.unstarted)),
    );
  }

  private end({ step, reaches }: CheckRun): void {
    if (step.call.data.status === 'aborted' || isUnended(step)) return;
    for (const failure of this.open)
      failure.left = failure.left.filter((failed) => !reaches.some((passed) => covers(passed, failed)));
    this.open = this.open.filter(({ left }) => left.length > 0);
  }
}
