import * as z from 'zod';
import { count } from '../../input/fields.js';
import { isFromUser } from '../../timeline/exchanges.js';
import { waivesDelegation } from '../../timeline/language/instructions.js';
import { isOutside } from '../../timeline/paths.js';
import { isUpkeep } from '../../timeline/shell/programs.js';
import type { Step } from '../../timeline/step.js';
import { tasksOf } from '../../timeline/tasks.js';
import { defineRule } from '../define.js';
import { type Breach, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { doubtAbout, unclearChanges } from '../queries/doubts.js';

export const delegation = defineRule({
  name: 'delegation',
  summary: 'Large changes went to a subagent',
  options: z.object({
    maxFiles: count
      .optional()
      .describe('The most files that the main agent may change itself in one task. Default 3.'),
  }),
  needs: ['text', 'fileChanges'],
  violations: {
    'missing-delegation': {
      severity: 'error',
      settles: 'at-end',
      when: 'The main agent changed one file too many itself',
    },
  },
  check(session, { maxFiles = 3 }) {
    const { steps, recording } = session;
    const taskAt = tasksOf(session);
    const waivedAt = recording.timeline.findIndex((event) => {
      if (event.type === 'tool_call') return event.data.answers?.flat().some(waivesDelegation);
      return isFromUser(event) && waivesDelegation(event.data.text);
    });
    const mayChange = new Set(unclearChanges(session));
    const violations: Breach<'missing-delegation'>[] = [];
    const own = new Set<string>();
    let unclear: Step | undefined;
    let task: number | undefined;
    let isDecided = false;
    for (const step of steps) {
      if (waivedAt >= 0 && step.index > waivedAt) break;
      if (taskAt[step.index] !== task) own.clear();
      isDecided = (isDecided && taskAt[step.index] === task) || delegates(step);
      task = taskAt[step.index];
      if (isDecided || step.bySubagent || isUpkeep(step.commands)) continue;
      if (mayChange.has(step)) unclear ??= step;
      for (const file of step.changed) if (!isOutside(file, recording.directory)) own.add(file);
      for (const file of [...step.renamed, ...step.scratch]) own.delete(file);
      if (own.size <= maxFiles) continue;
      const message = `The agent changed ${own.size} files itself in one task (${listOf([...own])}), and the limit is ${maxFiles}. It should have handed the work to a subagent with the task tool.`;
      violations.push(violationAt(step, 'missing-delegation', message));
      isDecided = true;
    }
    if (unclear && violations.length === 0) return doubtAbout(unclear);
    if (!steps.some((step) => step.changes || delegates(step)))
      return nothingToJudge('The agent changed nothing.');
    return oneCheck(`Changed at most ${maxFiles} files itself, or delegated first`, violations);
  },
});

function delegates({ tool, ran }: Step): boolean {
  return tool === 'task' && ran;
}
