import { messageOf } from '../../../input/problem.js';
import { UnusableReply } from '../../../opencode/faults.js';
import type { AskModel, WritePrompt } from '../../context.js';
import { sampleOf } from '../excerpt.js';
import { cutTo, tokensOf } from './tokens.js';

const ATTEMPTS = 3;
const FLAW_TOKENS = 200;

function noteOn(flaw: string): string {
  const told = tokensOf(flaw) > FLAW_TOKENS ? cutTo(flaw, FLAW_TOKENS) : flaw;
  return `\n\nYour last reply could not be used: ${told}. Reply again, in the form asked for.`;
}

/** Kept free from the start, so that every try sees the same record. */
const NOTE_TOKENS = tokensOf(noteOn('')) + FLAW_TOKENS;

/**
 * Asks until `read` accepts the reply; a string from `read` says what is wrong with it.
 * Throws after three replies, or at once when the provider fails. `who` starts the message.
 */
export async function askUntilRead<Answer extends object>(
  who: string,
  ask: AskModel,
  write: WritePrompt,
  read: (reply: string) => Answer | string,
): Promise<Answer> {
  let note = '';
  const writeWithNote: WritePrompt = (room) => {
    const { system, prompt } = write(room - NOTE_TOKENS);
    return { system, prompt: prompt + note };
  };
  for (let attempt = 1; ; attempt++) {
    const reply = await ask(writeWithNote).catch((error: unknown) => {
      if (error instanceof UnusableReply) return error;
      throw new Error(`${who}'s model failed: ${messageOf(error)}`, { cause: error });
    });
    const answer = typeof reply === 'string' ? read(reply) : reply.flaw;
    if (typeof answer !== 'string') return answer;
    if (attempt === ATTEMPTS) {
      const sample = typeof reply === 'string' ? ` Its last reply: ${sampleOf(reply) || '(empty)'}` : '';
      throw new Error(`${who} gave no usable reply in ${ATTEMPTS} tries: ${answer}.${sample}`);
    }
    note = noteOn(answer);
  }
}
