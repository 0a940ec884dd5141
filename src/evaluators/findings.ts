import type { Check, Severity, Violation } from '../results/evaluation.js';
import { describeCall } from '../timeline/calls.js';
import type { Session } from '../timeline/session.js';
import type { Step } from '../timeline/step.js';
import type { Findings } from './result.js';

export function violationAt(
  step: Step,
  type: string,
  message: string,
  severity: Severity = 'error',
): Violation {
  const { timestamp, agent } = step.call;
  const evidence = { callId: step.call.data.callId, tool: step.call.data.tool, ...(agent && { agent }) };
  return {
    type,
    severity,
    message,
    timestamp,
    eventIndex: step.index,
    call: describeCall(step.call),
    evidence,
  };
}

/** For something that never happened, which only the end of the session shows. */
export function violationAtEnd(
  session: Session,
  type: string,
  message: string,
  severity: Severity = 'error',
): Violation {
  return { type, severity, message, timestamp: session.recording.timeline.at(-1)?.timestamp ?? 0 };
}

/** One check that is met when there is no violation. */
export function oneCheck(name: string, violations: Violation[]): Findings {
  return { checks: [check(name, violations.length === 0)], violations };
}

export function check(name: string, passed: boolean, weight = 1): Check {
  return { name, passed, weight };
}

export function nothingToJudge(reason: string): Findings {
  return { checks: [], violations: [], reason };
}

/** The recording lacks what a check needs. That is neither a pass nor the agent's fault. */
export function cannotJudge(session: Session, why: string, severity: Severity = 'info'): Findings {
  const message = `It cannot judge ${why}`;
  return {
    checks: [],
    violations: [violationAtEnd(session, 'cannot-judge', message, severity)],
    reason: message,
  };
}

export function joinFindings(all: readonly Findings[]): Findings {
  const checks = all.flatMap((findings) => findings.checks);
  const reason = checks.length === 0 ? all.find((findings) => findings.reason)?.reason : undefined;
  return { checks, violations: all.flatMap((findings) => findings.violations), reason };
}

export function actorOf({ bySubagent, call }: Step): string {
  return bySubagent ? `The subagent${call.agent ? ` ${call.agent}` : ''}` : 'The agent';
}

/** "a, b, c and 4 more" */
export function listOf(items: readonly string[], otherwise = 'nothing'): string {
  if (items.length === 0) return otherwise;
  return items.length > 5 ? `${items.slice(0, 4).join(', ')} and ${items.length - 4} more` : items.join(', ');
}
