import type { EvaluationContext } from '../evaluators/context.js';
import type { Descriptor } from '../evaluators/define.js';
import type { Findings } from '../evaluators/findings.js';
import { descriptorOf, withDefaults } from '../evaluators/lookup.js';
import { type EvaluatorSpec, optionSetsOf } from '../evaluators/spec.js';
import { messageOf } from '../input/problem.js';
import type { Evaluation } from '../results/evaluation.js';
import { describeCall } from '../timeline/calls.js';
import type { Recording } from '../timeline/recording.js';
import type { Session } from '../timeline/session.js';
import { withoutWorkspace, withWorkspacePaths } from '../timeline/without-workspace.js';
import { applyExpectations } from './expectations.js';
import { barsEvaluator, borneOut, gapFor, type Held, heldBy } from './gaps.js';
import { errorEvaluation, evaluationOf, type Graded } from './graded.js';

/** What the evaluators of one trial share. */
export interface Material {
  /** For rules: a password such as `postgres` is also an ordinary word that a case may expect. */
  session: Session;
  /** For judges. */
  redacted: Session;
  held: Held;
  context: Omit<EvaluationContext, 'name' | 'members' | 'evaluate'>;
}

/** Picks the findings that count. */
type Sift = (parts: Graded[]) => Graded[];

/** Never throws. Rules that are given one `Session` share its reading of the timeline. */
export function evaluateRule(
  spec: EvaluatorSpec,
  session: Session,
  held = heldBy(session.recording),
  sift?: Sift,
): Evaluation {
  try {
    const rule = descriptorOf(spec);
    if (rule.kind !== 'rule') throw new Error(`${rule.name} is not a rule.`);
    const found =
      gapFor(rule.needs, held) ??
      optionSetsOf(spec).flatMap((set) => rule.check(session, withDefaults(rule, set)));
    return conclude(spec, rule, [found].flat(), session, held, sift);
  } catch (error) {
    return errorEvaluation(spec, messageOf(error));
  }
}

/** Never rejects: a fault becomes the status `error`. */
export async function evaluate(spec: EvaluatorSpec, material: Material): Promise<Evaluation> {
  const { session, redacted, held } = material;
  try {
    const judge = descriptorOf(spec);
    if (judge.kind === 'rule') return evaluateRule(spec, session, held);
    const context: EvaluationContext = {
      ...material.context,
      name: spec.name,
      members: spec.members ?? [],
      evaluate: (member) => evaluate(member, material),
    };
    const found =
      gapFor(judge.needs, held) ?? (await judge.check(redacted, withDefaults(judge, spec.options), context));
    return conclude(spec, judge, [found].flat(), session, held);
  } catch (error) {
    return errorEvaluation(spec, messageOf(error));
  }
}

export function conclude(
  spec: EvaluatorSpec,
  evaluator: Descriptor,
  found: Findings[],
  { recording }: Session,
  held: Held,
  sift?: Sift,
): Evaluation {
  const endedAt = recording.timeline.at(-1)?.timestamp ?? 0;
  const parts = borneOut(found, evaluator.needs, held).map((findings) =>
    graded(findings, evaluator, recording),
  );
  if (sift)
    return evaluationOf(
      spec,
      sift(spec.expectations?.length ? applyExpectations(spec, parts, endedAt) : parts),
    );
  const plain = evaluationOf(spec, parts);
  const hasGap = plain.violations.some(({ lacks }) => lacks !== undefined);
  const isUnjudged =
    plain.status === 'error' || plain.needsJudgeModel || (plain.status === 'skipped' && hasGap);
  const evaluation =
    isUnjudged || !spec.expectations?.length
      ? plain
      : {
          ...evaluationOf(spec, applyExpectations(spec, parts, endedAt)),
          ...(plain.reason && { reason: plain.reason }),
        };
  // A composite leaves out the members that could judge nothing.
  const bar = spec.members ? undefined : plain.violations.find(barsEvaluator);
  return bar && [plain.status, evaluation.status].includes('passed')
    ? errorEvaluation(spec, bar.message)
    : evaluation;
}

function graded(
  findings: Findings,
  { name, violations: types }: Descriptor,
  { timeline, directory }: Recording,
): Graded {
  const endedAt = timeline.at(-1)?.timestamp ?? 0;
  const violations = findings.violations.map(({ type, severity: own, certain: _certain, ...breach }) => {
    const severity = own ?? types[type]?.severity;
    if (!severity) throw new Error(`${name} does not declare the violation ${type}.`);
    const event = timeline[breach.eventIndex ?? -1];
    // A line is cut to its length, so the workspace's own path goes first.
    const call =
      breach.call && event?.type === 'tool_call' && describeCall(withoutWorkspace(event, directory));
    const message = withWorkspacePaths(
      call ? breach.message.replaceAll(`${breach.call}`, () => call) : breach.message,
      directory,
    );
    return {
      type,
      severity,
      ...breach,
      ...(call && { call }),
      message,
      timestamp: breach.timestamp ?? endedAt,
    };
  });
  return { ...findings, violations };
}
