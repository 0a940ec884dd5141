import { EXIT } from '../verdict/exit-code.js';

/** A runner kills a job 7.5 s after its first signal. */
const GRACE_MS = 6000;

/** Aborts on the first signal. Further ones change nothing, since npm and the runner both repeat them. */
export function cancellationSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(name, () => {
      controller.abort();
      setTimeout(() => process.exit(EXIT.cancelled), GRACE_MS).unref();
    });
  return controller.signal;
}
