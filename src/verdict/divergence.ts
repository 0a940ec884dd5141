import type { CaseResult } from '../results/summary.js';
import { describeCall } from '../timeline/calls.js';
import type { ToolCallEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';

type Divergence = NonNullable<CaseResult['baseline']>['divergence'];

/** Every trial has a workspace of its own, so absolute paths differ where the calls do not. */
function withoutWorkspace(call: ToolCallEvent, directory: string | undefined): ToolCallEvent {
  if (!directory) return call;
  const entries = Object.entries(call.data.parameters).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replaceAll(`${directory}/`, '').replaceAll(directory, '.') : value,
  ]);
  return { ...call, data: { ...call.data, parameters: Object.fromEntries(entries) } };
}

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
