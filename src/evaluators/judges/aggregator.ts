import * as z from 'zod';
import type { Evaluation } from '../../results/evaluation.js';
import { roundScore } from '../../results/score.js';
import type { EvaluationContext } from '../context.js';
import { type Findings, nothingToJudge } from '../findings.js';
import { type CodeJudgeOptions, codeJudgeOptions } from './programs/options.js';
import { noVerdict, passMark, ruled, threshold } from './ruling.js';

const weights = z
  .record(z.string(), z.number().min(0))
  .optional()
  .describe("Each member's name to its weight. Default: the member's own `weight`");

const { script } = codeJudgeOptions.shape;
const aggregator = z.discriminatedUnion('type', [
  z.object({ type: z.literal('weighted_average'), weights }),
  z.object({ type: z.enum(['all', 'any']) }),
  codeJudgeOptions.extend({
    type: z.literal('code_judge'),
    script: script.optional(),
    path: script.optional().describe("AgentV's name for `script`"),
  }),
]);

export const compositeOptions = z.object({
  aggregator: z
    .union([
      z.enum(['weighted_average', 'all', 'any']),
      aggregator.refine(
        (given) => given.type !== 'code_judge' || (given.script ?? given.path) !== undefined,
        {
          message: 'An aggregator of type code_judge needs a `script`',
        },
      ),
    ])
    .default('weighted_average')
    .describe("How the members' results become one"),
  weights,
  threshold,
});

export type CompositeOptions = z.infer<typeof compositeOptions>;

/** The aggregator as an ordinary code judge's options, when it is one. */
export function aggregatorProgram({ aggregator, threshold }: CompositeOptions): CodeJudgeOptions | undefined {
  if (typeof aggregator === 'string' || aggregator.type !== 'code_judge') return undefined;
  return codeJudgeOptions.parse({ threshold, ...aggregator, script: aggregator.script ?? aggregator.path });
}

function typeOf({ aggregator }: CompositeOptions): string {
  return typeof aggregator === 'string' ? aggregator : aggregator.type;
}

export function weightsOf({ aggregator, weights }: CompositeOptions): Map<string, number> {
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

/** The failure that stands even if each member without a verdict gets full marks. A program's cannot be foreseen. */
export function certainFailure(
  options: CompositeOptions,
  members: readonly Evaluation[],
  threshold: number,
): Findings | undefined {
  if (aggregatorProgram(options)) return undefined;
  const atBest = members.map((member) =>
    member.status === 'error' || member.status === 'skipped'
      ? { ...member, passed: true, score: 100 }
      : member,
  );
  const { score, fault } = combine(options, atBest, passMark(options.threshold, { threshold }));
  if (fault === undefined) return undefined;
  return { checks: [], violations: [{ type: 'judge-failed', message: fault }], ruling: ruled(false, score) };
}

export async function aggregate(
  options: CompositeOptions,
  members: Evaluation[],
  context: EvaluationContext,
): Promise<Findings> {
  const broken = members.filter((member) => member.status === 'error');
  const judged = members.filter((member) => member.status !== 'skipped');
  const reasons = (some: Evaluation[]): string =>
    some.map((member) => `${member.evaluator}: ${member.reason ?? member.status}`).join(' ');
  if (broken.length > 0)
    return certainFailure(options, judged, context.threshold) ?? noVerdict(reasons(broken));
  const unasked = members.filter((member) => member.needsJudgeModel);
  const type = typeOf(options);
  const isSettled = judged.some(({ passed }) => type === (passed ? 'any' : 'all'));
  if (unasked.length > 0 && !isSettled)
    return {
      ...nothingToJudge(reasons(unasked)),
      ruling: { status: 'skipped', score: null, needsJudgeModel: true },
    };
  if (judged.length === 0) return nothingToJudge(reasons(members));

  const program = aggregatorProgram(options);
  if (program) {
    const { runCodeJudge } = await import('./programs/run-judge.js');
    const results = Object.fromEntries(members.map((member) => [member.evaluator, wireResult(member)]));
    return runCodeJudge(program, { results, config: program.config ?? null }, context);
  }
  const { score, fault } = combine(options, judged, passMark(options.threshold, context));
  const skipped = members.filter((member) => member.status === 'skipped');
  return {
    checks: judged.map(({ evaluator, passed, weight = 1, score, reason }) => ({
      name: evaluator,
      passed,
      weight,
      detail: `Scored ${+(score ?? 0).toFixed(1)}. ${reason ?? ''}`.trim(),
    })),
    violations: fault === undefined ? [] : [{ type: 'judge-failed', message: fault }],
    reason: skipped.length > 0 ? `Skipped, and so left out: ${reasons(skipped)}` : undefined,
    ruling: ruled(fault === undefined, score),
  };
}
