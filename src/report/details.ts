import { messageOf } from '../input/problem.js';
import type { CaseDetails, CaseResult, Results } from '../results/summary.js';

/** One damaged file must not cost the report of all other cases. */
export function readLeniently(
  results: Results,
  result: CaseResult,
): { details?: CaseDetails | undefined; fault?: string } {
  try {
    return { details: results.readDetails(result) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}
