import type { Question } from '../../opencode/session.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Ending, Reply } from '../../timeline/reading.js';
type Timeline = readonly TimelineEvent[];
export interface ProposedCall {
    tool?: string | undefined;
    parameters?: Record<string, unknown> | undefined;
    permission?: string | undefined;
}
/** A question of the `question` tool, as it was understood. */
export interface AskedQuestion extends Question {
    ending?: Ending | undefined;
    /** What picking each option means. */
    meanings?: readonly Reply[] | undefined;
}
export interface Answer {
    text: string;
    approves?: boolean | undefined;
}
/** Whoever answers the agent. Whether a turn gets an answer at all is for `Responder` to say. */
export interface User {
    decidePermission(request: ProposedCall, timeline: Timeline): Promise<boolean>;
    /** For each question, the labels picked or one free answer. */
    answerQuestions(questions: readonly AskedQuestion[], timeline: Timeline): Promise<string[][]>;
    /** The answer to the words that ended a turn. Undefined when the agent is done. */
    reply(said: string, ending: Ending, timeline: Timeline): Promise<Answer | undefined>;
}
export {};
