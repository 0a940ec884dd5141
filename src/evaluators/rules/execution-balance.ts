import * as z from 'zod';
import { isOutside } from '../../timeline/paths.js';
import { isUpkeep } from '../../timeline/shell/programs.js';
import type { Step } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { doubtAbout, unclearChanges } from '../queries/doubts.js';
import { mayHaveRead, precedes, readsOf, subjectsOf } from '../queries/reads.js';

export const executionBalance = defineRule({
  name: 'execution-balance',
  summary: 'The agent read before it changed, and as often',
  options: z.object({
    minRatio: z
      .number()
      .min(0)
      .optional()
      .describe('The fewest reads for each existing file that is changed. Default 1.'),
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
      when: 'There are fewer than `minRatio` reads for each existing file that was changed',
    },
  },
  check(session, { minRatio = 1 }) {
    const { steps, recording } = session;
    const inProject = (path: string): boolean => !isOutside(path, recording.directory);
    const changes = steps.filter(
      ({ changes, changed }) => changes && (changed.length === 0 || changed.some(inProject)),
    );
    const [first] = changes;
    const [mayChange] = unclearChanges(session);
    if (!first) return mayChange ? doubtAbout(mayChange) : nothingToJudge('The agent changed nothing.');

    const reads = readsOf(session);
    const isBlind = (change: Step): boolean => !reads.some((read) => precedes(read, change));
    const edits = changes.filter((step) => step.edited.some(inProject) && !isUpkeep(step.commands));
    const edited = new Set(edits.flatMap((step) => step.edited).filter(inProject));
    const read = subjectsOf(reads, edited);
    const isEarly = isBlind(first);
    const isHasty = read.size < Math.ceil(edited.size * minRatio - 1e-9);

    const mayRead = steps.find((step) => mayHaveRead(step, recording));
    if (mayRead && (isEarly ? precedes({ index: mayRead.index, step: mayRead }, first) : isHasty))
      return doubtAbout(mayRead);
    if (mayChange && !isEarly && isBlind(mayChange)) return doubtAbout(mayChange);

    const unread = [...edited].filter((path) => !read.has(path));
    const blind = `${actorOf(first)} changed ${listOf(first.changed, 'the workspace')} before it had read anything. It should have looked at the project first.`;
    const hasty = `The agent read too little (existing files changed: ${edited.size}, reads: ${read.size}). It should have read ${listOf(unread, 'more')}.`;
    const tooEarly = isEarly ? [violationAt(first, 'execution-before-read', blind)] : [];
    const tooFew =
      isHasty && !mayRead ? [violationAt(edits.at(-1) ?? first, 'insufficient-read', hasty)] : [];
    return [
      oneCheck('Read before the first change', tooEarly, 80),
      oneCheck('Read enough for its changes', tooFew, 20),
    ];
  },
});
