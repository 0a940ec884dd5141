import { type Reply, readReply } from './language/replies.js';
export { waivesApproval } from './language/instructions.js';
export { type Reply, readReply };
/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
export declare function asksForConsent(text: string): boolean;
export interface Question {
    text: string;
    labels: string[];
}
/** The same for a question of the `question` tool, whose options may show what its words do not. */
export declare function questionAsksForConsent({ text, labels }: Question): boolean;
/** The answer to such a question. To pick an option that names an action is to agree to it. */
export declare function readChoice({ text, labels }: Question, answer: string): Reply;
/** Like `readReply`, but an order that repeats the request is a yes too, and so is a no to "Any objections?" */
export declare function readAnswer(request: string, answer: string): Reply;
