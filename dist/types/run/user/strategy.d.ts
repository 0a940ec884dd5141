import type { ApprovalStrategy } from '../../suite/case.js';
import { type Ending } from '../../timeline/reading.js';
import type { Answer, AskedQuestion, ProposedCall, User } from './user.js';
/** The user of the strategies that need no model. One for a trial, since `smart` counts its approvals. */
export declare class RuleUser implements User {
    private readonly strategy;
    private approvals;
    constructor(strategy: ApprovalStrategy);
    decidePermission({ tool, permission, parameters }: ProposedCall): Promise<boolean>;
    answerQuestions(questions: readonly AskedQuestion[]): Promise<string[][]>;
    reply(said: string, ending: Ending): Promise<Answer>;
    private decide;
}
/** The option that agrees or refuses, else our own words. */
export declare function optionFor(asked: AskedQuestion, agrees: boolean): string[];
