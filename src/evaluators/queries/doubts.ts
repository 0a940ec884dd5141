import { shortLine } from '../../timeline/calls.js';
import { hasSnapshots } from '../../timeline/files/start.js';
import { foldersAbove } from '../../timeline/paths.js';
import type { FileChange } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import { commandText } from '../../timeline/shell/command.js';
import { isUnderstood } from '../../timeline/shell/programs.js';
import type { Step } from '../../timeline/step.js';
import type { Findings } from '../findings.js';

/** In place of a check whose result hangs on something that the recording leaves open. */
export interface Doubt extends Findings<never> {
  doubt: string;
}

export function isDoubt(findings: Findings): findings is Doubt {
  return 'doubt' in findings;
}

export function doubtAbout({ commands, tool, unclear }: Step): Doubt {
  const unknown = commands.find((command) => !isUnderstood(command));
  const shown = shortLine(
    unknown && unclear !== 'removal' ? commandText(unknown) : commands.map(commandText).join('; '),
  );
  const doubt =
    unclear === 'removal'
      ? `whose files \`${shown}\` removed: the recording does not hold what was there.`
      : `what \`${shown || tool}\` did: the recording does not hold that, and its words do not tell.`;
  return { checks: [], violations: [], doubt };
}

/** The recorded changes that no call's words account for. */
function unexplainedChanges({ recording, steps }: Session): FileChange[] {
  const changed = new Set(steps.flatMap((step) => step.changed));
  const gone = new Set(steps.flatMap((step) => [...step.deleted, ...step.renamed]));
  return recording.fileChanges.filter(({ path, kind }) =>
    [path, ...foldersAbove(path)].every((each) => !(kind === 'deleted' ? gone : changed).has(each)),
  );
}

/** The calls that may have made a change that `matters`. There are none where snapshots show no such change. */
export function unclearChanges(
  session: Session,
  matters: (change: FileChange) => boolean = () => true,
): Step[] {
  const unclear = session.steps.filter((step) => step.unclear);
  if (unclear.length === 0 || !hasSnapshots(session.recording)) return unclear;
  return unexplainedChanges(session).some(matters) ? unclear : [];
}
