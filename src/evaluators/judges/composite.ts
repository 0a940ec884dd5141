import type { Evaluation } from '../../results/evaluation.js';
import { roundScore } from '../../results/score.js';
import type { EvaluationContext } from '../context.js';
import { errorEvaluation, skippedEvaluation } from '../result.js';
import type { EvaluatorSpec } from '../spec.js';
import { aggregatorProgram, type CompositeOptions, compositeOptions } from './options.js';
import { runCodeJudge } from './programs/run-judge.js';
import { judgedEvaluation, passMark } from './ruling.js';

export type EvaluateMember = (member: EvaluatorSpec, context: EvaluationContext) => Promise<Evaluation>;

function typeOf({ aggregator }: CompositeOptions): string {
  return typeof aggregator === 'string' ? aggregator : aggregator.type;
}

function weightsOf({ aggregator, weights }: CompositeOptions): Map<string, number> {
  const own = typeof aggregator === 'object' && aggregator.type === 'weighted_average' && aggregator.weights;
  return new Map(Object.entries({ ...weights, ...own }));
}

/** A member's result as AgentV's aggregators read it. */
function wireResult({ score, status, checks, reason }: Evaluation): object {
  const names = (passed: boolean): string[] =>
    checks.filter((check) => check.passed === passed).map((check) => check.name);
  return {
    score: (score ?? 0) / 100,
    verdict: status === 'skipped' ? 'skip' : status === 'passed' ? 'pass' : 'fail',
    hits: names(true),
    misses: names(false),
    assertions: checks.map(({ name, passed }) => ({ text: name, passed })),
    reasoning: reason,
  };
}

function combine(
  options: CompositeOptions,
  judged: Evaluation[],
  mark: number,
): { score: number; fault: string | undefined } {
  const scores = (members: Evaluation[]): number[] => members.map((member) => member.score ?? 0);
  const passing = judged.filter((member) => member.passed);
  const failing = judged.filter((member) => !member.passed).map((member) => member.evaluator);
  const type = typeOf(options);
  if (type === 'all') {
    const fault =
      failing.length > 0 ? `Every member must pass, and ${failing.join(', ')} did not.` : undefined;
    return { score: Math.min(...scores(judged)), fault };
  }
  if (type === 'any') {
    if (passing.length > 0) return { score: Math.max(...scores(passing)), fault: undefined };
    return { score: Math.max(...scores(judged)), fault: 'One member must pass, and none did.' };
  }
  const total = judged.reduce((sum, member) => sum + (member.weight ?? 1), 0);
  const share = (member: Evaluation): number =>
    total > 0 ? (member.weight ?? 1) / total : 1 / judged.length;
  const score = roundScore(judged.reduce((sum, member) => sum + (member.score ?? 0) * share(member), 0));
  return {
    score,
    fault: score < mark ? `The members average ${+score.toFixed(1)}, below ${mark}.` : undefined,
  };
}

async function aggregate(
  spec: EvaluatorSpec,
  options: CompositeOptions,
  members: Evaluation[],
  context: EvaluationContext,
): Promise<Evaluation> {
  const broken = members.filter((member) => member.status === 'error');
  const judged = members.filter((member) => member.status !== 'skipped');
  const reasons = (some: Evaluation[]): string =>
    some.map((member) => `${member.evaluator}: ${member.reason ?? member.status}`).join(' ');
  if (broken.length > 0) return errorEvaluation(spec, reasons(broken));
  const unasked = members.filter((member) => member.needsJudgeModel);
  const type = typeOf(options);
  const isSettled = judged.some(({ passed }) => type === (passed ? 'any' : 'all'));
  if (unasked.length > 0 && !isSettled)
    return { ...skippedEvaluation(spec, reasons(unasked)), needsJudgeModel: true };
  if (judged.length === 0) return skippedEvaluation(spec, reasons(members));

  const program = aggregatorProgram(options);
  if (program) {
    const results = Object.fromEntries(members.map((member) => [member.evaluator, wireResult(member)]));
    return runCodeJudge(spec, program, { results, config: program.config ?? null }, context);
  }
  const { score, fault } = combine(options, judged, passMark(options.threshold, context));
  const skipped = members.filter((member) => member.status === 'skipped');
  return judgedEvaluation(spec, context, {
    passed: fault === undefined,
    score,
    checks: judged.map(({ evaluator, passed, weight = 1, score, reason }) => ({
      name: evaluator,
      passed,
      weight,
      detail: `Scored ${+(score ?? 0).toFixed(1)}. ${reason ?? ''}`.trim(),
    })),
    reason: skipped.length > 0 ? `Skipped, and so left out: ${reasons(skipped)}` : undefined,
    faults: fault === undefined ? [] : [{ type: 'judge-failed', message: fault }],
  });
}

export async function evaluateComposite(
  spec: EvaluatorSpec,
  context: EvaluationContext,
  evaluateMember: EvaluateMember,
): Promise<Evaluation> {
  const options = compositeOptions.parse(spec.options);
  const specs = spec.members ?? [];
  if (specs.length === 0) return errorEvaluation(spec, 'A composite needs `evaluators`.');
  const weights = weightsOf(options);

  // One at a time: judges may run commands in the one workspace.
  const members: Evaluation[] = [];
  for (const member of specs)
    members.push({
      ...(await evaluateMember(member, context)),
      weight: weights.get(member.name) ?? member.weight,
    });

  const whole = await aggregate(spec, options, members, context);
  // The aggregator decides, so the violations of a member that it outvoted fail nothing.
  const violations = members.flatMap((member) =>
    member.violations.map((violation) => ({
      ...violation,
      message: `${member.evaluator}: ${violation.message}`,
      ...(whole.passed && !member.passed && { severity: 'info' as const }),
    })),
  );
  const evidence = members.map((member) => ({ type: 'member', description: member.evaluator, data: member }));
  return {
    ...whole,
    violations: [...whole.violations, ...violations],
    evidence: [...whole.evidence, ...evidence],
  };
}
