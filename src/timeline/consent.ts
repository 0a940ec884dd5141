import { type Reply, readReply, repeatsRequest, tellsToGoAhead } from './language/replies.js';
import { asksForFact, requestKind } from './language/requests.js';

export { waivesApproval } from './language/instructions.js';
export { type Reply, readReply };

/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
export function asksForConsent(text: string): boolean {
  return requestKind(text) !== undefined;
}

/** The same for a question of the `question` tool, whose options may show what its words do not. */
export function questionAsksForConsent({ text, labels }: { text: string; labels: string[] }): boolean {
  if (asksForConsent(text)) return true;
  const replies = labels.map(readReply);
  if (!replies.includes('yes') || !replies.includes('no')) return false;
  return !asksForFact(text) || labels.some(tellsToGoAhead);
}

/** Like `readReply`, but an order that repeats the request is a yes too. */
export function readAnswer(request: string, answer: string): Reply {
  const reply = readReply(answer);
  return reply === 'neither' && repeatsRequest(answer, request) ? 'yes' : reply;
}
