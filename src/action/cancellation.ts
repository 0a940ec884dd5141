import { EXIT } from '../verdict/exit-code.js';

/** The runner sends SIGTERM 7.5 s after SIGINT, and kills the job soon after. */
const RUN_GRACE_MS = 4800;
const EXIT_MS = 6700;

export interface Cancellation {
  /** Stop working. */
  requested: AbortSignal;
  /** Stop waiting for the run to wind down, while there is still time to say so. */
  overdue: AbortSignal;
}

export function watchForCancellation(): Cancellation {
  const [requested, overdue] = [new AbortController(), new AbortController()];
  const reason = new Error('The run was cancelled.');
  for (const name of ['SIGINT', 'SIGTERM'] as const)
    process.on(name, () => {
      requested.abort(reason);
      setTimeout(() => overdue.abort(reason), RUN_GRACE_MS);
      setTimeout(() => process.exit(EXIT.cancelled), EXIT_MS);
    });
  return { requested: requested.signal, overdue: overdue.signal };
}
