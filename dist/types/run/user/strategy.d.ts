import type { Question } from '../../opencode/session.js';
import type { ApprovalStrategy } from '../../suite/case.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { ProposedCall, SimulatedUser } from './simulated-user.js';
/** Whoever answers the agent. */
export type User = Pick<SimulatedUser, 'answerQuestions' | 'decidePermission' | 'reply'>;
/** The user of the strategies that need no model. One for a trial, since `smart` counts its approvals. */
export declare class RuleUser implements User {
    private readonly strategy;
    private approvals;
    constructor(strategy: ApprovalStrategy);
    decidePermission({ tool, permission, parameters }: ProposedCall): Promise<boolean>;
    answerQuestions(questions: readonly Question[]): Promise<string[][]>;
    reply(timeline: readonly TimelineEvent[]): Promise<{
        text: string;
        approves: boolean;
    } | undefined>;
    private decide;
}
