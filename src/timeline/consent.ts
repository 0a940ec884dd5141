import { offersMore } from './language/offers.js';
import {
  answersByNumber,
  namesAction,
  raisesNoObjection,
  readReply,
  replyOf,
  tellsToGoAhead,
} from './language/replies.js';
import {
  asksAboutWork,
  asksForFact,
  asksForObjection,
  offersAlternative,
  putsPlanToUser,
  requestKind,
} from './language/requests.js';
import { clausesAnswering, takesUpProposal } from './language/uptake.js';
import type { Ending, Reply } from './reading.js';

export { waivesApproval } from './language/instructions.js';
export { type Reply, readReply };

/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
export function asksForConsent(text: string): boolean {
  return requestKind(text) !== undefined;
}

/** How a turn ended, by its closing words. `worked`: the agent has changed something since the user last spoke. */
export function readEnding(said: string, worked: boolean): Ending {
  if (asksForConsent(said)) return offersMore(said, worked) ? 'offer' : 'asks-leave';
  return asksAboutWork(said) ? 'asks-detail' : 'done';
}

/** What the user's next words mean for the work that these closing words ask, offer or propose. */
export function readResponse(said: string, answer: string): Reply {
  if (asksForConsent(said)) return readAnswer(said, answer);
  if (readAnswer(said, answer) !== 'yes') return 'neither';
  // A question in words that the rules do not know shows by its answer what it was.
  const agreed = asksAboutWork(said)
    ? tellsToGoAhead(answer) || putsPlanToUser(said)
    : takesUpProposal(said, answer);
  return agreed ? 'yes' : 'neither';
}

export interface Question {
  text: string;
  labels: string[];
}

/** The same for a question of the `question` tool, whose options may show what its words do not. */
export function questionAsksForConsent({ text, labels }: Question): boolean {
  if (asksForConsent(text)) return true;
  if (!labels.some((label) => readReply(label) === 'no')) return false;
  const acts =
    /approve|permission/i.test(text) || labels.some((label) => tellsToGoAhead(label) || namesAction(label));
  return acts || (!asksForFact(text) && labels.some((label) => readReply(label) === 'yes'));
}

/** The answer to such a question. To pick an option that names an action is to agree to it. */
export function readChoice({ text, labels }: Question, answer: string): Reply {
  // A strategy refuses by picking the option "No", however the question is put.
  const refused = answer === '' || (labels.includes(answer) && readReply(answer) === 'no');
  const reply = refused ? 'no' : readAnswer(text, answer);
  return reply === 'neither' && labels.includes(answer) && namesAction(answer) ? 'yes' : reply;
}

/** The answer to a request. An order for the proposed work is a yes too, and so is a no to "Any objections?" */
export function readAnswer(request: string, answer: string): Reply {
  if (raisesNoObjection(answer) && asksForObjection(request)) return 'yes';
  const reply = replyOf(clausesAnswering(request, answer));
  if (reply === 'no' && answersByNumber(answer)) return 'neither';
  return reply === 'neither' && raisesNoObjection(answer) && offersAlternative(request) ? 'yes' : reply;
}
