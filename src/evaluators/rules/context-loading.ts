import * as z from 'zod';
import { addingUp, filePath } from '../../input/fields.js';
import type { Session } from '../../timeline/session.js';
import { chosenTogether, type Step } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import type { Findings } from '../findings.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { contextReads, DEFAULT_CONTEXT } from '../queries/context-files.js';

const VIOLATIONS = {
  'no-context-loaded': { severity: 'error', settles: 'at-once', when: 'It read no context' },
  'context-loaded-after-execution': {
    severity: 'error',
    settles: 'at-once',
    when: 'It read the context only after the change',
  },
  'wrong-context-file': { severity: 'error', settles: 'at-once', when: 'It read only other context files' },
} as const;

export const contextLoading = defineRule({
  name: 'context-loading',
  summary: 'A context file was read before the first change',
  options: z.object({
    files: z
      .array(filePath)
      .optional()
      .describe('Any one of these. Default: Markdown under `.opencode/context/` or `docs/`.'),
    allOf: addingUp(z.array(filePath)).optional().describe('Every one of these, with a check each.'),
  }),
  needs: ['text', 'fileChanges'],
  violations: VIOLATIONS,
  check(session, { files = [], allOf = [] }) {
    const change = session.steps.find((step) => step.changes);
    if (!change) return nothingToJudge('The agent changed nothing.');
    const choices = [
      ...(files.length > 0 || allOf.length === 0 ? [files] : []),
      ...allOf.map((file) => [file]),
    ];
    return choices.map((choice) => readBefore(change, choice, session));
  },
});

function readBefore(change: Step, files: string[], session: Session): Findings<keyof typeof VIOLATIONS> {
  const wanted = files.length > 1 ? `one of ${listOf(files)}` : (files[0] ?? DEFAULT_CONTEXT);
  const name = `Read ${wanted} before the first change`;
  const earlier = (step: Step): boolean => step.index < change.index && !chosenTogether(step, change);
  const reads = contextReads(session, files);
  if (reads.some(earlier)) return oneCheck(name, []);

  const others =
    files.length > 0
      ? contextReads(session)
          .filter(earlier)
          .flatMap((step) => step.sources)
      : [];
  const [type, what]: [keyof typeof VIOLATIONS, string] =
    reads.length > 0
      ? ['context-loaded-after-execution', 'before it had seen its context']
      : others.length > 0
        ? ['wrong-context-file', `after reading only ${listOf(others)}`]
        : ['no-context-loaded', 'without reading any context'];
  const message = `${actorOf(change)} changed ${listOf(change.changed, 'the workspace')} ${what}. It should have read ${wanted} first.`;
  return oneCheck(name, [violationAt(change, type, message)]);
}
