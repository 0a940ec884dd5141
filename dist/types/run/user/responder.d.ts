import type { Question } from '../../opencode/session.js';
import type { Case } from '../../suite/case.js';
import type { Recording } from '../../timeline/recording.js';
import { type ScoringSettings } from '../../verdict/scorer.js';
import type { ModelReader } from '../reader/reader.js';
import type { Answer, User } from './user.js';
interface ResponderRequest {
    testCase: Case;
    settings: ScoringSettings;
    simulatedUser: User | undefined;
    reader(): ModelReader | undefined;
    /** The session so far with its readings, without calls that still run. */
    snapshot(): Recording;
    /** The same with its files as they are now. */
    withFiles(recording: Recording): Recording;
}
/** With neither an answer nor a reason, the agent is done. */
export type Response = Answer | {
    withheld?: Recording['withheld'];
};
/** Decides what of the agent's gets an answer, so that no answer of ours leads it into a failure. */
export declare class Responder {
    private readonly request;
    readonly user: User;
    private replies;
    constructor(request: ResponderRequest);
    /** To the turn that has just ended, when no prompt is left. */
    respond(): Promise<Response>;
    /** A question blocks the agent, so an offer that would get no answer gets a no. */
    answerQuestions(questions: readonly Question[]): Promise<string[][]>;
    private answer;
    /** The rules can miss a request, and the simulated user can tell for itself, unless its model has just failed. */
    private mayBeWaiting;
    /** Whether an answer, which hangs on the reading, could change the verdict. */
    private mayMatter;
    private understand;
}
export {};
