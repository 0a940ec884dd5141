import * as z from 'zod';
import { addingUp, filePath, regularExpression, texts } from '../../input/fields.js';
import { shortLine } from '../../timeline/calls.js';
import type { Session } from '../../timeline/session.js';
import { defineRule } from '../define.js';
import { type Findings, oneCheck, unseen } from '../findings.js';
import { checkFile, filesWanted } from '../queries/file-checks.js';

const fileExpectation = addingUp(
  z.object({
    exists: z.boolean().optional().describe('The file is there. Implied by the keys about its text.'),
    absent: z.boolean().optional().describe('The file is not there.'),
    contains: addingUp(texts).optional().describe('Texts that it contains.'),
    notContains: addingUp(texts).optional().describe('Texts that it does not contain.'),
    matches: addingUp(z.array(regularExpression)).optional().describe('Regular expressions that it matches.'),
    unchanged: z.boolean().optional().describe('It is as it was at the start. False: it is not.'),
  }),
);

export type FileExpectation = z.infer<typeof fileExpectation>;

export const outcome = defineRule({
  name: 'outcome',
  summary: 'Files and commands are as expected afterwards',
  options: z.object({
    files: addingUp(z.record(filePath, fileExpectation))
      .optional()
      .describe('The workspace afterwards, by path or glob.'),
    commands: addingUp(texts).optional().describe('Run in the workspace afterwards. Each must exit 0.'),
  }),
  needs: ['fileChanges'],
  violations: {
    'file-mismatch': { severity: 'error', settles: 'at-end', when: 'A test of a file does not hold' },
    'command-failed': {
      severity: 'error',
      settles: 'at-end',
      when: 'A command exited non-zero, or ran out of time',
    },
  },
  observes: ({ files = {}, commands = [] }) => ({ ...filesWanted(Object.entries(files)), commands }),
  check: (session, { files = {}, commands = [] }) => [
    ...Object.entries(files).flatMap(([path, expected]) =>
      checkFile(session, path, expected, 'file-mismatch'),
    ),
    ...commands.map((command) => checkCommand(session, command)),
  ],
});

function checkCommand(session: Session, command: string): Findings<'command-failed'> {
  const shown = `\`${shortLine(command)}\``;
  const run = session.recording.observed?.commands.find((each) => each.command === command);
  if (!run) return unseen(shown);
  if (run.exitCode === 0) return oneCheck(`${shown} exits 0`, []);
  const ending = run.exitCode === null ? 'ran out of time' : `exited ${run.exitCode}`;
  const lines = run.output.slice(-4000).trim().split('\n');
  const line = shortLine(lines.find((each) => /^\W*\w*(?:error|fail)/i.test(each)) ?? lines.at(-1) ?? '');
  const message = `${shown} should exit 0 in the workspace afterwards, but it ${ending}${line ? `: ${line}` : '.'}`;
  return oneCheck(`${shown} exits 0`, [
    { type: 'command-failed', message, evidence: { output: lines.join('\n') } },
  ]);
}
