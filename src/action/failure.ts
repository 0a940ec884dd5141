import { log } from '../github/step.js';
import { describeFailure, traceOf } from '../process/failure.js';

/** The message for an error that ended the step. Its trace is logged only in the runner's debug mode. */
export function explainFailure(error: unknown, hide = (text: string): string => text): string {
  const trace = traceOf(error);
  if (trace && process.env.RUNNER_DEBUG === '1') log(hide(trace));
  return hide(describeFailure(error, 'Re-run the job with debug logging for the trace'));
}
