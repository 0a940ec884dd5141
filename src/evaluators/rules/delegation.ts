import { isFromUser } from '../../timeline/exchanges.js';
import { waivesDelegation } from '../../timeline/language/instructions.js';
import type { Session } from '../../timeline/session.js';
import { listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import type { RuleOptions } from '../options.js';
import type { Findings } from '../result.js';

export function delegation(
  { steps, recording }: Session,
  { maxFiles = 3 }: RuleOptions<'delegation'>,
): Findings {
  const delegated = steps.find((step) => step.tool === 'task' && step.ran);
  if (!delegated && !steps.some((step) => step.changes)) return nothingToJudge('The agent changed nothing.');
  const name = `Changed at most ${maxFiles} files itself, or delegated first`;
  const own = new Set<string>();
  for (const step of steps) {
    if (step === delegated) break;
    if (step.bySubagent) continue;
    for (const file of step.changed) own.add(file);
    for (const file of step.renamed) own.delete(file);
    if (own.size <= maxFiles) continue;
    const told = recording.timeline.slice(0, step.index).some((event) => {
      if (event.type === 'tool_call') return event.data.answers?.flat().some(waivesDelegation);
      return isFromUser(event) && waivesDelegation(event.data.text);
    });
    const message = `The agent changed ${own.size} files itself (${listOf([...own])}), and the limit is ${maxFiles}. It should have handed the work to a subagent with the task tool.`;
    return oneCheck(name, told ? [] : [violationAt(step, 'missing-delegation', message)]);
  }
  return oneCheck(name, []);
}
