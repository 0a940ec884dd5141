import { suggest } from '../../input/suggestion.js';
import { quote } from '../../input/written.js';
import type { Evaluation, Violation } from '../../results/evaluation.js';
import { defineJudge, type ViolationType } from '../define.js';
import type { Findings } from '../findings.js';
import {
  aggregate,
  aggregatorProgram,
  type CompositeOptions,
  certainFailure,
  compositeOptions,
  weightsOf,
} from './aggregator.js';
import { locateScript } from './programs/script.js';
import { JUDGE_FAILED, noVerdict, OFF_SCALE } from './ruling.js';

/** Its failure only follows from its members' violations, so it is expected when they are. */
const SUMS_UP: Pick<Violation, 'restates'> = { restates: ['violations'] };

export const composite = defineJudge({
  name: 'composite',
  summary: 'Several evaluators give one verdict',
  sign: 'evaluators',
  hasMembers: true,
  options: compositeOptions,
  needs: [],
  // Its members' violations are its own too.
  violations: { ...JUDGE_FAILED, ...OFF_SCALE } as Record<string, ViolationType>,
  program(options, folders) {
    const program = aggregatorProgram(options);
    return program && { option: 'aggregator', files: locateScript(program, folders).files, env: program.env };
  },
  mistakes(options, members) {
    const names = members.map(({ name }) => name);
    return [...weightsOf(options).keys()]
      .filter((name) => !names.includes(name))
      .map((name) => ({
        option: Object.hasOwn(options.weights ?? {}, name) ? 'weights' : 'aggregator',
        message: `"weights" names ${quote(name)}, which is no member. ${suggest(name, names)}`,
      }));
  },
  async check(_session, options, context) {
    if (context.members.length === 0) return noVerdict('A composite needs `evaluators`.');
    const evaluations: Evaluation[] = [];
    for (const member of context.members) evaluations.push(await context.evaluate(member));
    const members = weighted(options, evaluations);
    return withMembers(await aggregate(options, members, context), members);
  },
  failsAnyway(options, members, threshold) {
    const failure = certainFailure(options, weighted(options, members), threshold);
    return failure && withMembers(failure, members);
  },
});

function weighted(options: CompositeOptions, members: readonly Evaluation[]): Evaluation[] {
  const weights = weightsOf(options);
  return members.map((member) => ({ ...member, weight: weights.get(member.evaluator) ?? member.weight }));
}

function withMembers(whole: Findings, members: readonly Evaluation[]): Findings {
  // The aggregator decides, so the violations of a member that it outvoted fail nothing.
  const isOutvoted = whole.ruling?.status === 'passed' || whole.ruling?.status === 'skipped';
  const violations = members.flatMap((member) =>
    member.violations.map(({ restates, ...violation }) => ({
      ...violation,
      message: `${member.evaluator}: ${violation.message}`,
      ...(isOutvoted &&
        !member.passed &&
        !Object.hasOwn(OFF_SCALE, violation.type) && { severity: 'info' as const }),
      ...(restates?.includes('violations') && SUMS_UP),
    })),
  );
  const isExplained = members.every((member) => member.passed || member.violations.length > 0);
  const own = whole.violations.map((breach) => (isExplained ? { ...breach, ...SUMS_UP } : breach));
  const evidence = members.map((member) => ({
    type: 'member',
    description: member.evaluator,
    data: member,
  }));
  return {
    ...whole,
    violations: [...own, ...violations],
    evidence: [...(whole.evidence ?? []), ...evidence],
  };
}
