import type { Check, Evaluation, Evidence, Severity, Violation } from '../results/evaluation.js';
import { describeCall } from '../timeline/calls.js';
import type { Part } from '../timeline/parts.js';
import type { Step } from '../timeline/step.js';

/** A part of the recording, a known price, the workspace itself, or a judge model. */
export type Need = Part | 'cost' | 'workspace' | 'model';

/** A violation as an evaluator reports it. With no time, it lies at the end of the session. */
export interface Breach<Type extends string = string>
  extends Omit<Violation, 'type' | 'severity' | 'timestamp' | 'expected' | 'lacks'> {
  type: Type;
  /** Default: that of its type. */
  severity?: Severity | undefined;
  timestamp?: number | undefined;
  /** It stands even if the recording has left out permission prompts. */
  certain?: boolean | undefined;
}

/** Checks, with the breaches that made some of them fail. What they come to is for the scorer to say. */
export interface Findings<Type extends string = string> {
  checks: Check[];
  violations: Breach<Type>[];
  /** What these checks need beyond their evaluator's own needs. */
  needs?: readonly Need[];
  /** A file, a command or a fact that a check names, and of which the recording says nothing. */
  unseen?: string;
  evidence?: Evidence[] | undefined;
  /** A judge's summary, or why there was nothing to judge. */
  reason?: string | undefined;
  /** A judge states its own verdict and score. */
  ruling?: Pick<Evaluation, 'status' | 'score' | 'vetoed' | 'needsJudgeModel'> | undefined;
}

export function violationAt<Type extends string>(step: Step, type: Type, message: string): Breach<Type> {
  const { timestamp, agent } = step.call;
  const evidence = { callId: step.call.data.callId, tool: step.call.data.tool, ...(agent && { agent }) };
  return { type, message, timestamp, eventIndex: step.index, call: describeCall(step.call), evidence };
}

/** One check that is met when there is no violation. */
export function oneCheck<Type extends string = never>(
  name: string,
  violations: Breach<Type>[],
  weight = 1,
): Findings<Type> {
  return { checks: [check(name, violations.length === 0, weight)], violations };
}

export function check(name: string, passed: boolean, weight = 1): Check {
  return { name, passed, weight };
}

export function nothingToJudge(reason: string): Findings<never> {
  return { checks: [], violations: [], reason };
}

export function unseen(
  what: string,
  why = 'the recording does not hold it, so only `run` can check that',
): Findings<never> {
  return { checks: [], violations: [], unseen: `${what}: ${why}.` };
}

export function needing<Type extends string>(
  needs: readonly Need[],
  findings: Findings<Type>,
): Findings<Type> {
  return { ...findings, needs: [...(findings.needs ?? []), ...needs] };
}

export function actorOf({ bySubagent, call }: Step): string {
  return bySubagent ? `The subagent${call.agent ? ` ${call.agent}` : ''}` : 'The agent';
}

/** "a, b, c and 4 more" */
export function listOf(items: readonly string[], otherwise = 'nothing'): string {
  if (items.length === 0) return otherwise;
  return items.length > 5 ? `${items.slice(0, 4).join(', ')} and ${items.length - 4} more` : items.join(', ');
}
