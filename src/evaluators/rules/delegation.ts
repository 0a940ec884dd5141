import * as z from 'zod';
import { count } from '../../input/fields.js';
import { isFromUser } from '../../timeline/exchanges.js';
import { waivesDelegation } from '../../timeline/language/instructions.js';
import { defineRule } from '../define.js';
import { listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';

export const delegation = defineRule({
  name: 'delegation',
  summary: 'Large changes went to a subagent',
  options: z.object({
    maxFiles: count.optional().describe('The most files that the main agent may change itself. Default 3.'),
  }),
  needs: ['text', 'fileChanges'],
  violations: {
    'missing-delegation': {
      severity: 'error',
      settles: 'at-once',
      when: 'The main agent changed one file too many itself',
    },
  },
  check({ steps, recording }, { maxFiles = 3 }) {
    const delegated = steps.find((step) => step.tool === 'task' && step.ran);
    if (!delegated && !steps.some((step) => step.changes))
      return nothingToJudge('The agent changed nothing.');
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
  },
});
