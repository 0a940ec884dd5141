import { shortLine } from '../../timeline/calls.js';
import type { Session } from '../../timeline/session.js';
import { cannotJudge, joinFindings, oneCheck, violationAtEnd } from '../findings.js';
import type { RuleOptions } from '../options.js';
import { checkFile } from '../queries/file-checks.js';
import type { Findings } from '../result.js';

export function outcome(session: Session, { files = {}, commands = [] }: RuleOptions<'outcome'>): Findings {
  return joinFindings([
    ...Object.entries(files).map(([path, expected]) => checkFile(session, path, expected, 'file-mismatch')),
    ...commands.map((command) => checkCommand(session, command)),
  ]);
}

function checkCommand(session: Session, command: string): Findings {
  const shown = `\`${shortLine(command)}\``;
  const run = session.recording.observed?.commands.find((each) => each.command === command);
  if (!run) return cannotJudge(session, `${shown}: it was not run after this session.`);
  if (run.exitCode === 0) return oneCheck(`${shown} exits 0`, []);
  const ending = run.exitCode === null ? 'ran out of time' : `exited ${run.exitCode}`;
  const lines = run.output.slice(-4000).trim().split('\n');
  const line = shortLine(lines.find((each) => /^\W*\w*(?:error|fail)/i.test(each)) ?? lines.at(-1) ?? '');
  const message = `${shown} should exit 0 in the workspace afterwards, but it ${ending}${line ? `: ${line}` : '.'}`;
  const violation = {
    ...violationAtEnd(session, 'command-failed', message),
    evidence: { output: lines.join('\n') },
  };
  return oneCheck(`${shown} exits 0`, [violation]);
}
