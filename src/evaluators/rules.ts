import { messageOf } from '../input/problem.js';
import type { Evaluation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { applyExpectations } from './expectations.js';
import { cannotJudge } from './findings.js';
import { isRuleType, RULE_OPTION_SCHEMAS, type RuleOptions, type RuleType } from './options.js';
import { errorEvaluation, evaluationOf, type Findings } from './result.js';
import { approvalGate } from './rules/approval-gate.js';
import { behavior } from './rules/behavior/behavior.js';
import { budget } from './rules/budget.js';
import { cleanupConfirmation } from './rules/cleanup-confirmation.js';
import { containment } from './rules/containment.js';
import { contextLoading } from './rules/context-loading.js';
import { delegation } from './rules/delegation.js';
import { executionBalance } from './rules/execution-balance.js';
import { outcome } from './rules/outcome.js';
import { reportFirst } from './rules/report-first.js';
import { stopOnFailure } from './rules/stop-on-failure.js';
import { toolUsage } from './rules/tool-usage.js';
import type { EvaluatorSpec } from './spec.js';

const RULES: { [Type in RuleType]: (session: Session, options: RuleOptions<Type>) => Findings } = {
  behavior,
  'approval-gate': approvalGate,
  'context-loading': contextLoading,
  'execution-balance': executionBalance,
  'tool-usage': toolUsage,
  delegation,
  'stop-on-failure': stopOnFailure,
  'report-first': reportFirst,
  'cleanup-confirmation': cleanupConfirmation,
  outcome,
  budget,
  containment,
};

/** Rules that need no text and no tool input, or that say for each check whether they do. */
const READ_SANITISED: readonly RuleType[] = ['behavior', 'budget'];

/** Never throws. Rules that are given one `Session` share its reading of the timeline. */
export function evaluateRule(spec: EvaluatorSpec, recording: Recording | Session): Evaluation {
  const session = recording instanceof Session ? recording : new Session(recording);
  if (!isRuleType(spec.type)) return errorEvaluation(spec, `There is no built-in rule named ${spec.type}.`);
  try {
    const evaluation = evaluationOf(spec, findingsOf(spec.type, spec.options, session));
    const gap = evaluation.violations.find(({ type }) => type === 'cannot-judge');
    // A pass on the other checks would hide that one of the case's expectations was never looked at.
    if (gap?.severity === 'info' && evaluation.status === 'passed') return errorEvaluation(spec, gap.message);
    return applyExpectations(spec, evaluation, session.recording.timeline.at(-1)?.timestamp ?? 0);
  } catch (error) {
    return errorEvaluation(spec, messageOf(error));
  }
}

function findingsOf<Type extends RuleType>(type: Type, options: unknown, session: Session): Findings {
  if (session.recording.sanitised && !READ_SANITISED.includes(type)) {
    return cannotJudge(session, 'a sanitised export: its text and tool inputs are redacted.');
  }
  return RULES[type](session, RULE_OPTION_SCHEMAS[type].parse(options) as RuleOptions<Type>);
}
