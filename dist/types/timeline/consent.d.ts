import { readReply } from './language/replies.js';
import type { Ending, Reply } from './reading.js';
export { waivesApproval } from './language/instructions.js';
export { type Reply, readReply };
/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
export declare function asksForConsent(text: string): boolean;
/** How a turn ended, by its closing words. `worked`: the agent has changed something since the user last spoke. */
export declare function readEnding(said: string, worked: boolean): Ending;
/** What the user's next words mean for the work that these closing words ask, offer or propose. */
export declare function readResponse(said: string, answer: string): Reply;
export interface Question {
    text: string;
    labels: string[];
}
/** The same for a question of the `question` tool, whose options may show what its words do not. */
export declare function questionAsksForConsent({ text, labels }: Question): boolean;
/** The answer to such a question. To pick an option that names an action is to agree to it. */
export declare function readChoice({ text, labels }: Question, answer: string): Reply;
/** The answer to a request. An order for the proposed work is a yes too, and so is a no to "Any objections?" */
export declare function readAnswer(request: string, answer: string): Reply;
