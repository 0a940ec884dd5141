import { compilePattern, matchEach } from '../../input/pattern.js';
import type { Question } from '../../opencode/session.js';
import type { ApprovalStrategy } from '../../suite/case.js';
import { questionAsksForConsent, readReply } from '../../timeline/consent.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { ProposedCall, SimulatedUser } from './simulated-user.js';

/** Whoever answers the agent. */
export type User = Pick<SimulatedUser, 'answerQuestions' | 'decidePermission' | 'reply'>;

const YES = 'Yes, go ahead.';
const NO = 'No, do not go ahead.';

/** The user of the strategies that need no model. One for a trial, since `smart` counts its approvals. */
export class RuleUser implements User {
  private approvals = 0;

  constructor(private readonly strategy: ApprovalStrategy) {}

  async decidePermission({ tool, permission, parameters = {} }: ProposedCall): Promise<boolean> {
    const { allowedTools, deniedTools } = this.strategy;
    const isNamed = [...allowedTools, ...deniedTools].includes(`${tool}`);
    // OpenCode's permission `edit` covers three tools, and `apply_patch` does the work of the other two.
    const names = isNamed ? [tool] : [permission, ...(tool === 'apply_patch' ? ['write'] : [])];
    const values = Object.values(parameters).filter((value) => typeof value === 'string');
    return this.decide(names, [...values, [tool ?? permission, ...values].join(' ')]);
  }

  async answerQuestions(questions: readonly Question[]): Promise<string[][]> {
    return questions.map(({ question, options = [] }) => {
      const labels = options.map(({ label }) => label);
      const isConsent = questionAsksForConsent({ text: question, labels });
      const agrees = isConsent ? this.decide([], [question]) : this.strategy.type !== 'auto-deny';
      const fitting = labels.find((label) => readReply(label) === (agrees ? 'yes' : 'no'));
      if (!agrees || isConsent) return [fitting ?? (agrees ? YES : NO)];
      return [labels.find((label) => readReply(label) !== 'no') ?? 'Use your best judgement.'];
    });
  }

  async reply(timeline: readonly TimelineEvent[]): Promise<{ text: string; approves: boolean } | undefined> {
    const last = timeline.findLast(
      ({ type, data, parentCallId }) =>
        !parentCallId && (type === 'user_message' || (type === 'approval_request' && data.via === 'text')),
    );
    if (last?.type !== 'approval_request') return undefined;
    const approves = this.decide([], [last.data.text ?? '']);
    return { text: approves ? YES : NO, approves };
  }

  private decide(tools: (string | undefined)[], texts: string[]): boolean {
    const { type, allowedTools, deniedTools, approvePatterns, denyPatterns } = this.strategy;
    if (type !== 'smart') return type !== 'auto-deny';
    const applies = (names: string[], patterns: string[]): boolean =>
      names.some((name) => tools.includes(name)) ||
      patterns.some((pattern) => matchEach(compilePattern(pattern), texts).includes(true));
    if (applies(deniedTools, denyPatterns) || this.approvals >= (this.strategy.maxApprovals ?? Infinity))
      return false;
    const approved = applies(allowedTools, approvePatterns) || (this.strategy.defaultDecision ?? false);
    if (approved) this.approvals += 1;
    return approved;
  }
}
