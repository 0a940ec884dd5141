import { toolsMeantBy } from '../opencode/vocabulary.js';
import type { Check, Evidence, Severity, Violation } from '../results/evaluation.js';
import { scoreOf } from '../results/score.js';
import type { AssistantMessageEvent, ToolCallEvent, UserMessageEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';
import { currentToolName, READ_TOOLS, RISKY_TOOLS } from '../timeline/tools.js';
import { isJudged, type JudgedEvent } from './events.js';

/** OpenAgentsControl's evaluators know `parameters` and `result` as `input` and `output`. */
export type EvaluatorToolCall = ToolCallEvent & {
  data: { input?: Record<string, unknown>; output?: string | undefined };
};
export type EvaluatorEvent = Exclude<JudgedEvent, ToolCallEvent> | EvaluatorToolCall;

export interface SessionInfo extends Omit<Recording, 'timeline'> {
  id: string;
  /** The case's id. */
  title: string;
  time: { created: number; updated: number };
  /** The workspace as the agent left it. Absent for a recorded session. */
  workspacePath?: string | undefined;
  /** The declaration's `config`. */
  config: Record<string, unknown>;
}

type Optional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;

/** Give at least one of `checks`, `violations`, `passed` and `score`. Empty `checks` mean "nothing to judge". */
export interface EvaluationResult {
  evaluator?: string | undefined;
  checks?: Optional<Check, 'weight'>[] | undefined;
  violations?: Optional<Violation, 'timestamp'>[] | undefined;
  evidence?: Evidence[] | undefined;
  /** False fails the trial, whatever its score. */
  passed?: boolean | undefined;
  /** From 0 to 100. Default: the passed share of the checks' weight. */
  score?: number | null | undefined;
  reason?: string | undefined;
  metadata?: unknown;
}

export interface Evaluator {
  name?: string | undefined;
  description?: string | undefined;
  evaluate(
    timeline: EvaluatorEvent[],
    sessionInfo: SessionInfo,
  ): EvaluationResult | Promise<EvaluationResult>;
}

/** Types an evaluator for the default export of a `type: module` file. */
export function defineEvaluator(definition: Evaluator | Evaluator['evaluate']): Evaluator {
  return typeof definition === 'function' ? { evaluate: definition } : definition;
}

/** The base of an evaluator written as a class. */
export abstract class BaseEvaluator implements Evaluator {
  abstract name: string;
  abstract description: string;

  abstract evaluate(
    timeline: EvaluatorEvent[],
    sessionInfo: SessionInfo,
  ): EvaluationResult | Promise<EvaluationResult>;

  protected getToolCalls(timeline: EvaluatorEvent[]): EvaluatorToolCall[] {
    return timeline.filter((event) => event.type === 'tool_call').filter(({ data }) => !data.wrapper);
  }

  protected getToolCallsByName(timeline: EvaluatorEvent[], name: string): EvaluatorToolCall[] {
    const names = toolsMeantBy(name);
    return timeline
      .filter((event) => event.type === 'tool_call')
      .filter(({ data }) => names.includes(data.tool));
  }

  protected getReadTools(timeline: EvaluatorEvent[]): EvaluatorToolCall[] {
    return this.getToolCalls(timeline).filter(({ data }) => READ_TOOLS.includes(currentToolName(data.tool)));
  }

  protected getExecutionTools(timeline: EvaluatorEvent[]): EvaluatorToolCall[] {
    return this.getToolCalls(timeline).filter(({ data }) => RISKY_TOOLS.includes(currentToolName(data.tool)));
  }

  protected getAssistantMessages(timeline: EvaluatorEvent[]): AssistantMessageEvent[] {
    return timeline.filter((event) => event.type === 'assistant_message');
  }

  protected getUserMessages(timeline: EvaluatorEvent[]): UserMessageEvent[] {
    return timeline.filter((event) => event.type === 'user_message').filter(isJudged);
  }

  protected getEventsBefore(timeline: EvaluatorEvent[], timestamp: number): EvaluatorEvent[] {
    return timeline.filter((event) => event.timestamp < timestamp);
  }

  protected getEventsAfter(timeline: EvaluatorEvent[], timestamp: number): EvaluatorEvent[] {
    return timeline.filter((event) => event.timestamp > timestamp);
  }

  protected createViolation(
    type: string,
    severity: Severity,
    message: string,
    timestamp: number,
    evidence?: unknown,
  ): Violation {
    return { type, severity, message, timestamp, evidence };
  }

  protected createEvidence(type: string, description: string, data?: unknown, timestamp?: number): Evidence {
    return { type, description, data, timestamp };
  }

  protected buildResult(
    name: string,
    checks: Optional<Check, 'weight'>[],
    violations: Violation[] = [],
    evidence: Evidence[] = [],
    metadata?: unknown,
  ): EvaluationResult {
    const score = scoreOf(checks.map((check) => ({ ...check, weight: check.weight ?? 1 })));
    const passed = !violations.some(({ severity }) => severity === 'error');
    return { evaluator: name, passed, score, checks, violations, evidence, metadata };
  }
}
