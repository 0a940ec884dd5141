import type { CaseResult } from '../results/summary.js';
import { describeCall } from '../timeline/calls.js';
import type { Recording } from '../timeline/recording.js';
import { withoutWorkspace } from '../timeline/without-workspace.js';

type Divergence = NonNullable<CaseResult['baseline']>['divergence'];

function callsOf({ timeline, directory }: Recording): string[] {
  return timeline
    .filter((event) => event.type === 'tool_call')
    .map((call) => {
      const line = describeCall(withoutWorkspace(call, directory));
      return call.data.status === 'completed' ? line : `${line} (${call.data.status})`;
    });
}

/** The first call whose tool, subject or outcome differs. Undefined when the calls are the same. */
export function firstDivergence(before: Recording, after: Recording): Divergence {
  const [earlier, later] = [callsOf(before), callsOf(after)];
  for (let index = 0; index < Math.max(earlier.length, later.length); index++)
    if (earlier[index] !== later[index]) return { index, before: earlier[index], after: later[index] };
  return undefined;
}
