import type { Summary } from '../results/summary.js';

export const EXIT = { passed: 0, failed: 1, error: 2, cancelled: 130 } as const;

type Ending = Pick<Summary, 'status' | 'interrupted' | 'shard'>;

export function exitCodeOf({ status, interrupted }: Ending): number {
  return interrupted === 'cancelled' ? EXIT.cancelled : EXIT[status];
}

/**
 * In a workflow the gate is for the step that merges the shards. A shard with no verdict still fails, since
 * "Re-run failed jobs" would otherwise merge the same error again.
 */
export function stepExitCodeOf(summary: Ending): number {
  return summary.shard && summary.status === 'failed' ? EXIT.passed : exitCodeOf(summary);
}
