import { isRule } from '../evaluators/lookup.js';
import { withMembers } from '../evaluators/spec.js';
import type { Evaluation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { evaluateRule } from './evaluation.js';
import { barsTrial } from './gaps.js';
import type { Checks } from './scorer.js';

/** Where a session that may go on stands with its case. */
export interface WorkLeft {
  /** `unknown`: only a judge or a command can tell, and those run once, at the end. */
  undone: boolean | 'unknown';
  /** The case asks for work. */
  demands: boolean;
  /** It has a check that an agent can break by going on. */
  forbids: boolean;
}

/** The work that a case asks for is what an agent that does nothing would miss. */
export function workLeft({ evaluators }: Pick<Checks, 'evaluators'>, session: Session): WorkLeft {
  const nothing: Recording = { ...session.recording, timeline: [], fileChanges: [], observed: undefined };
  const idleSession = new Session(nothing);
  const specs = withMembers(evaluators);
  const rules = specs.filter(isRule).map((spec) => ({
    now: evaluateRule(spec, session),
    idle: evaluateRule(spec, idleSession),
  }));
  const hasJudge = specs.some((spec) => !isRule(spec) && !spec.members);
  const isUnknown = hasJudge || rules.some(({ now }) => now.violations.some(barsTrial));
  const nothingChecked = !isUnknown && rules.every(({ now }) => now.status === 'skipped');
  return {
    undone:
      nothingChecked || rules.some(({ now, idle }) => missesWork(now, idle)) || (isUnknown && 'unknown'),
    demands: rules.some(({ idle }) => isDemanding(idle)),
    forbids:
      hasJudge || rules.some(({ idle }) => !isDemanding(idle) || idle.checks.some(({ passed }) => passed)),
  };
}

function isDemanding({ violations }: Evaluation): boolean {
  return violations.some((violation) => violation.severity === 'error' || barsTrial(violation));
}

function missesWork(now: Evaluation, idle: Evaluation): boolean {
  // Nobody looked at the idle agent's files, so any check of a file may be a demand.
  const checksFiles = idle.violations.some(barsTrial);
  return now.violations.some(
    ({ type, severity, expected, eventIndex }) =>
      severity === 'error' &&
      !expected &&
      ((checksFiles && eventIndex === undefined) || idle.violations.some((other) => other.type === type)),
  );
}
