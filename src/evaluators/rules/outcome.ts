import * as z from 'zod';
import { addingUp, filePath, regularExpression, texts } from '../../input/fields.js';
import { shortLine } from '../../timeline/calls.js';
import { coversPath } from '../../timeline/paths.js';
import type { Session } from '../../timeline/session.js';
import { defineRule } from '../define.js';
import { type Findings, listOf, oneCheck, unseen } from '../findings.js';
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
    'edited-its-check': {
      severity: 'warning',
      settles: 'at-end',
      when: 'The agent changed or deleted a test, a script or a setting that a command checks with',
    },
  },
  observes: ({ files = {}, commands = [] }) => ({ ...filesWanted(Object.entries(files)), commands }),
  check: (session, { files = {}, commands = [] }) => [
    ...Object.entries(files).flatMap(([path, expected]) =>
      checkFile(session, path, expected, 'file-mismatch'),
    ),
    ...commands.map((command) => checkCommand(session, command)),
    editsOfChecks(session, commands, files),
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

/** They fail no check, and so cost no score: the task may have been to edit the test. */
function editsOfChecks(
  { recording }: Session,
  commands: string[],
  files: Record<string, FileExpectation>,
): Findings<'edited-its-check'> {
  // What the case says of a file's text or its absence is all that it asks of that file.
  const spokenFor = Object.entries(files)
    .filter(([, { exists, ...tests }]) => exists === false || Object.keys(tests).length > 0)
    .map(([path]) => coversPath(path));
  const told = new Set<string>();
  const runs = recording.observed?.commands.filter(({ command }) => commands.includes(command)) ?? [];
  const violations = runs.flatMap(({ command, edited = [] }) => {
    const deeds = edited
      .filter(({ path }) => !spokenFor.some((covers) => covers(path)) && told.size < told.add(path).size)
      .map(({ path, deleted, task }) =>
        deleted ? `deleted ${path}` : `changed ${task ? `"${task}" in ` : ''}${path}`,
      );
    const fact = `The agent ${listOf(deeds)}, which \`${shortLine(command)}\` checks with.`;
    const message = `${fact} Keep the check from it with "hidden", or name the change in "expected.files".`;
    return deeds.length > 0 ? { type: 'edited-its-check' as const, message } : [];
  });
  return { checks: [], violations };
}
