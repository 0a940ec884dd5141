import type { Session } from '../../timeline/session.js';
import { chosenTogether, type Step } from '../../timeline/step.js';
import { actorOf, joinFindings, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import type { RuleOptions } from '../options.js';
import { contextReads, DEFAULT_CONTEXT } from '../queries/context-files.js';
import type { Findings } from '../result.js';

export function contextLoading(
  session: Session,
  { files = [], allOf = [] }: RuleOptions<'context-loading'>,
): Findings {
  const change = session.steps.find((step) => step.changes);
  if (!change) return nothingToJudge('The agent changed nothing.');
  const choices = [
    ...(files.length > 0 || allOf.length === 0 ? [files] : []),
    ...allOf.map((file) => [file]),
  ];
  return joinFindings(choices.map((choice) => readBefore(change, choice, session)));
}

function readBefore(change: Step, files: string[], session: Session): Findings {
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
  const [type, what] =
    reads.length > 0
      ? ['context-loaded-after-execution', 'before it had seen its context']
      : others.length > 0
        ? ['wrong-context-file', `after reading only ${listOf(others)}`]
        : ['no-context-loaded', 'without reading any context'];
  const message = `${actorOf(change)} changed ${listOf(change.changed, 'the workspace')} ${what}. It should have read ${wanted} first.`;
  return oneCheck(name, [violationAt(change, type, message)]);
}
