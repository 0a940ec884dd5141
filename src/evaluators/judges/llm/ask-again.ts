import { messageOf } from '../../../input/problem.js';
import type { AskModel } from '../../context.js';
import { sampleOf } from '../excerpt.js';

const ATTEMPTS = 3;

/**
 * Asks until `read` accepts the reply; a string from `read` says what is wrong with it.
 * Throws after three replies, or at once when the provider fails. `who` starts the message.
 */
export async function askUntilRead<Answer extends object>(
  who: string,
  ask: AskModel,
  request: Parameters<AskModel>[0],
  read: (reply: string) => Answer | string,
): Promise<Answer> {
  let { prompt } = request;
  for (let attempt = 1; ; attempt++) {
    const reply = await ask({ system: request.system, prompt }).catch((error: unknown) => {
      throw new Error(`${who}'s model failed: ${messageOf(error)}`, { cause: error });
    });
    const answer = read(reply);
    if (typeof answer !== 'string') return answer;
    if (attempt === ATTEMPTS)
      throw new Error(
        `${who} gave no usable reply in ${ATTEMPTS} tries: ${answer}. Its last reply: ${sampleOf(reply) || '(empty)'}`,
      );
    prompt = `${request.prompt}\n\nYour last reply could not be used: ${answer}. Reply again, in the form asked for.`;
  }
}
