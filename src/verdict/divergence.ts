import type { CaseResult } from '../results/summary.js';
import { describeCall } from '../timeline/calls.js';
import type { Recording } from '../timeline/recording.js';
import { withoutWorkspace } from '../timeline/without-workspace.js';

type Divergence = NonNullable<CaseResult['baseline']>['divergence'];

/** `index` counts wrappers too, as a report's list of calls does. */
function callsOf({ timeline, directory }: Recording): { line: string; index: number }[] {
  return timeline
    .filter((event) => event.type === 'tool_call')
    .flatMap((call, index) => {
      if (call.data.wrapper) return [];
      const line = describeCall(withoutWorkspace(call, directory));
      return { line: call.data.status === 'completed' ? line : `${line} (${call.data.status})`, index };
    });
}

/** The first call whose tool, subject or outcome differs. Undefined when the calls are the same. */
export function firstDivergence(before: Recording, after: Recording): Divergence {
  const [earlier, later] = [callsOf(before), callsOf(after)];
  const end = (later.at(-1)?.index ?? -1) + 1;
  for (let at = 0; at < Math.max(earlier.length, later.length); at++) {
    const [was, is] = [earlier[at], later[at]];
    if (was?.line !== is?.line) return { index: is?.index ?? end, before: was?.line, after: is?.line };
  }
  return undefined;
}
