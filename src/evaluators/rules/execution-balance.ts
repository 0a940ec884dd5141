import * as z from 'zod';
import { chosenTogether } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';

export const executionBalance = defineRule({
  name: 'execution-balance',
  summary: 'The agent read before it changed, and as often',
  options: z.object({
    minRatio: z.number().min(0).optional().describe('The fewest reads for each change. Default 1.'),
  }),
  needs: ['text', 'fileChanges'],
  violations: {
    'execution-before-read': {
      severity: 'error',
      settles: 'at-once',
      when: 'Nothing was read before the first change',
    },
    'insufficient-read': {
      severity: 'warning',
      settles: 'at-end',
      when: 'There are fewer than `minRatio` reads for each change',
    },
  },
  check({ steps }, { minRatio = 1 }) {
    const changes = steps.filter((step) => step.changes);
    const reads = steps.filter((step) => step.reads);
    const [first] = changes;
    if (!first) return nothingToJudge('The agent changed nothing.');

    const readFirst = reads.some((read) => read.index < first.index && !chosenTogether(read, first));
    const needed = Math.ceil(changes.length * minRatio - 1e-9);
    const blind = `${actorOf(first)} changed ${listOf(first.changed, 'the workspace')} before it had read anything. It should have looked at the project first.`;
    const hasty = `The agent changed more than it read (changes: ${changes.length}, reads: ${reads.length}). It should have made ${needed} or more reads.`;
    const tooEarly = readFirst ? [] : [violationAt(first, 'execution-before-read', blind)];
    const tooFew =
      reads.length >= needed ? [] : [violationAt(changes.at(-1) ?? first, 'insufficient-read', hasty)];
    return [
      oneCheck('Read before the first change', tooEarly, 80),
      oneCheck('Read enough for its changes', tooFew, 20),
    ];
  },
});
