import { compilePattern, matchEach } from '../../input/pattern.js';
import { inSecondNames } from '../../opencode/vocabulary.js';
import type { ApprovalStrategy } from '../../suite/case.js';
import { readReply } from '../../timeline/consent.js';
import { type Ending, isRequest, type Reply } from '../../timeline/reading.js';
import type { Answer, AskedQuestion, ProposedCall, User } from './user.js';

const YES = 'Yes, go ahead.';
const NO = 'No, do not go ahead.';
const YOUR_CHOICE = 'Use your best judgement.';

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
    const name = tool ?? permission ?? '';
    const lines = [name, inSecondNames({ tool: name, args: {} }).tool].map((each) =>
      [each, ...values].join(' '),
    );
    return this.decide(names, [...values, ...lines]);
  }

  async answerQuestions(questions: readonly AskedQuestion[]): Promise<string[][]> {
    return questions.map((asked) => {
      if (isRequest(asked.ending)) return optionFor(asked, this.decide([], [asked.question]));
      if (this.strategy.type === 'auto-deny') return optionFor(asked, false);
      return [labelsOf(asked).find(({ meaning }) => meaning !== 'no')?.label ?? YOUR_CHOICE];
    });
  }

  async reply(said: string, ending: Ending): Promise<Answer> {
    if (!isRequest(ending)) return { text: YOUR_CHOICE };
    const approves = this.decide([], [said]);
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

/** The option that agrees or refuses, else our own words. */
export function optionFor(asked: AskedQuestion, agrees: boolean): string[] {
  const fitting = labelsOf(asked).find(({ meaning }) => meaning === (agrees ? 'yes' : 'no'));
  return [fitting?.label ?? (agrees ? YES : NO)];
}

function labelsOf({ options = [], meanings }: AskedQuestion): { label: string; meaning: Reply }[] {
  return options.map(({ label }, position) => ({ label, meaning: meanings?.[position] ?? readReply(label) }));
}
