import type { AskModel } from '../../evaluators/context.js';
import type { Task } from '../../evaluators/spec.js';
import type { Question } from '../../opencode/session.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { type Ending } from '../../timeline/reading.js';
import type { Answer, ProposedCall, User } from './user.js';
type Timeline = readonly TimelineEvent[];
/** A model that answers the agent. It knows the goal and the constraints, and nothing else of the case. */
export declare class SimulatedUser implements User {
    #private;
    constructor({ task, ask }: {
        task: Pick<Task, 'goal' | 'constraints'>;
        ask: AskModel;
    });
    answerQuestions(questions: readonly Question[], timeline: Timeline): Promise<string[][]>;
    decidePermission(request: ProposedCall, timeline: Timeline): Promise<boolean>;
    reply(said: string, ending: Ending, timeline: Timeline): Promise<Answer | undefined>;
}
export {};
