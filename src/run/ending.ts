import { setMaxListeners } from 'node:events';
import type { RunHeader } from '../results/summary.js';
import { Spending } from './spending.js';

type Kind = NonNullable<RunHeader['interrupted']>;

/** What can end a run early: a cancellation, `max-cost`, or a fault. The first one counts. */
export class Ending {
  readonly spending: Spending;
  kind: Kind | undefined;
  private readonly controller = new AbortController();

  constructor(
    maxCost: number | undefined,
    private readonly cancellation: AbortSignal | undefined,
  ) {
    this.spending = new Spending(maxCost, () =>
      this.end('max-cost', `The max-cost of $${maxCost} was reached.`),
    );
    setMaxListeners(0, this.signal);
    if (cancellation?.aborted) this.cancel();
    cancellation?.addEventListener('abort', this.cancel);
  }

  /** Its reason is an error that says why, in a sentence. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  end(kind: Kind, message: string): void {
    this.kind ??= kind;
    this.controller.abort(new Error(message));
  }

  /** Lets go of the caller's signal, which may outlive many runs. */
  release(): void {
    this.cancellation?.removeEventListener('abort', this.cancel);
  }

  private readonly cancel = (): void => this.end('cancelled', 'The run was cancelled.');
}
