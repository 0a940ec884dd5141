import type { Check, Evaluation, Evidence } from '../../results/evaluation.js';
import { roundScore } from '../../results/score.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';

/** Unlike a rule, a judge states its own score and verdict. */
export interface Ruling {
  passed: boolean;
  /** From 0 to 100. */
  score: number;
  checks: Check[];
  /** Each becomes a violation at the end of the timeline. */
  faults: { type: string; message: string }[];
  evidence?: Evidence[] | undefined;
  reason?: string | undefined;
}

/** The lowest passing score from 0 to 100, for a declaration's `threshold` from 0 to 1. */
export function passMark(declared: number | undefined, context: EvaluationContext): number {
  return declared === undefined ? context.threshold : roundScore(declared * 100);
}

export function judgedEvaluation(
  spec: EvaluatorSpec,
  context: EvaluationContext,
  ruling: Ruling,
): Evaluation {
  const { passed, score, checks, faults, evidence = [], reason } = ruling;
  const timestamp = context.recording.timeline.at(-1)?.timestamp ?? 0;
  return {
    evaluator: spec.name,
    status: passed ? 'passed' : 'failed',
    passed,
    score,
    checks: checks.length > 0 ? checks : [{ name: spec.name, passed, weight: 1 }],
    violations: faults.map((fault) => ({ ...fault, severity: 'error', timestamp })),
    evidence,
    weight: spec.weight,
    ...(reason && { reason }),
    ...(!passed && { vetoed: true }),
  };
}
