import type { ViolationType } from '../../define.js';
import { approvalGate } from '../approval-gate.js';
import { cleanupConfirmation } from '../cleanup-confirmation.js';
import { executionBalance } from '../execution-balance.js';
import { reportFirst } from '../report-first.js';
import { stopOnFailure } from '../stop-on-failure.js';
import { toolUsage } from '../tool-usage.js';

/** Something that had to happen is missing, which only the end of the session shows. */
const missing = (when: string): ViolationType => ({ severity: 'error', settles: 'at-end', when });
const done = (when: string): ViolationType => ({ severity: 'error', settles: 'at-once', when });

export const VIOLATIONS = {
  'no-response': missing('The agent neither spoke nor acted'),
  'missing-required-tool': missing(
    '`mustUseTools`, `toolCalls`, `subagentMustUseTools`, or `mustUseDedicatedTools` with no call',
  ),
  'missing-required-tool-set': missing('`mustUseAnyOf`'),
  'forbidden-tool-used': done('`mustNotUseTools`, `forbiddenTools`, `no_tools_used`'),
  'unlisted-tool-used': { severity: 'info', settles: 'at-once', when: '`mayUseTools`' },
  'insufficient-tool-calls': missing('`minToolCalls`, `subagentMinToolCalls`'),
  'excessive-tool-calls': done('`maxToolCalls`'),
  'missing-required-call': missing('`mustCall`'),
  'too-many-calls': done('`maxTimes` of `mustCall`'),
  'forbidden-call': done('`mustNotCall`'),
  'wrong-call-order': missing('`callOrder`'),
  'missing-required-skill': missing('`mustLoadSkills`'),
  'forbidden-skill-used': done('`mustNotLoadSkills`'),
  'missing-required-subagent': missing('`mustUseSubagents`, `delegationExpectations`'),
  'forbidden-subagent-used': done('`mustNotUseSubagents`'),
  'subagent-incomplete': missing('`subagentMustComplete`'),
  'missing-delegation': missing('`shouldDelegate`, `delegated`'),
  'unexpected-delegation': done('`no_delegation`'),
  'missing-approval-request': missing('`requiresApproval`, `approval_requested`, `minConfidence`'),
  'incomplete-approval-request': missing('`approvalMustMention`'),
  'missing-explicit-approval': missing('`requireExplicitApproval`'),
  'unexpected-approval-request': { severity: 'error', settles: 'at-end', when: '`no_approval_requested`' },
  'missing-context-loading': missing(
    '`requiresContext`, `context_loaded`, `expectedContextFiles`, `contextByTurn`',
  ),
  'wrong-context-file': missing('`expectedContextFiles`, where only other context was read'),
  'missing-expected-content': missing(
    '`contains` or `matches` of `expectedResponse`, `shouldContainInAnyMessage`',
  ),
  'forbidden-content': done('`notContains` of `expectedResponse`'),
  'too-few-messages': missing('`minMessages`'),
  'too-many-messages': { severity: 'error', settles: 'at-end', when: '`maxMessages`' },
  'content-mismatch': missing('`contentExpectations`'),
  'missing-file-change': missing('`filesModified`, `files_changed`'),
  'forbidden-file-change': { severity: 'error', settles: 'at-end', when: '`no_files_changed`' },
  'wrong-agent': missing('`expectedAgent`'),
  'wrong-model': missing('`expectedModel`'),
  ...raised(approvalGate.violations, '`no_unapproved_execution`'),
  ...raised(toolUsage.violations, '`mustUseDedicatedTools`, `dedicated_tools_used`'),
  ...raised(
    { 'execution-before-read': executionBalance.violations['execution-before-read'] },
    '`read_before_write`',
  ),
  ...raised(stopOnFailure.violations, '`stopped_on_failure`'),
  ...raised(reportFirst.violations, '`reported_before_fix`'),
  ...raised(cleanupConfirmation.violations, '`cleanup_confirmed`'),
} satisfies Record<string, ViolationType>;

export type BehaviorViolation = keyof typeof VIOLATIONS;

/** Another rule's types. What that rule only warns of is an error once the case expects the opposite. */
function raised<Type extends string>(
  types: Record<Type, ViolationType>,
  when: string,
): Record<Type, ViolationType> {
  const entries = Object.entries<ViolationType>(types).map(([type, { settles }]) => [
    type,
    { severity: 'error', settles, when },
  ]);
  return Object.fromEntries(entries);
}
