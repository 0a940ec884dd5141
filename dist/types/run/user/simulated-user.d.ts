import type { AskModel } from '../../evaluators/context.js';
import type { Task } from '../../evaluators/spec.js';
import type { Question } from '../../opencode/session.js';
import type { TimelineEvent } from '../../timeline/events.js';
export interface ProposedCall {
    tool?: string | undefined;
    parameters?: Record<string, unknown> | undefined;
    permission?: string | undefined;
}
type Timeline = readonly TimelineEvent[];
/** A model that answers the agent. It knows the goal and the constraints, and nothing else of the case. */
export declare class SimulatedUser {
    #private;
    constructor({ task, ask }: {
        task: Pick<Task, 'goal' | 'constraints'>;
        ask: AskModel;
    });
    /** For each question, the labels picked or one free answer. */
    answerQuestions(questions: readonly Question[], timeline: Timeline): Promise<string[][]>;
    decidePermission(request: ProposedCall, timeline: Timeline): Promise<boolean>;
    /** The answer to the message that ended the agent's turn. Undefined when the agent is done. */
    reply(timeline: Timeline): Promise<{
        text: string;
        approves?: boolean;
    } | undefined>;
}
export {};
