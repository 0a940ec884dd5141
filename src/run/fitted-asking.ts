import type { AskModel, Prompt } from '../evaluators/context.js';
import { sizeOf } from '../evaluators/judges/llm/tokens.js';
import { PromptTooLong } from '../opencode/faults.js';

interface Model {
  name: string;
  room(): Promise<number>;
  ask(prompt: Prompt): Promise<string>;
}

/** What is kept of a prompt after each refusal. The first is most often a near miss. */
const SHARES = [0.7, 0.5, 0.5, 0.5, 0.5];

/** Has each prompt written to the model's window, and smaller while the provider refuses it for its size. */
export function fittedAsking({ name, room: windowRoom, ask }: Model): AskModel {
  /** The room that served after a refusal, so that the next call need not find it again. */
  let learnt = Infinity;
  return async (write) => {
    const most = await windowRoom();
    let room = Math.min(most, learnt);
    let prompt = write(room);
    if (sizeOf(prompt) > most)
      throw new Error(
        `The window of ${name} is too small: it has room for ${Math.max(0, most)} tokens, and the instructions, with any goal and expectations and the least of the record, take about ${sizeOf(prompt)}. Shorten them, or name a model with a larger window.`,
      );
    for (let refusals = 0; ; refusals++) {
      try {
        const answer = await ask(prompt);
        learnt = Math.min(learnt, room);
        return answer;
      } catch (error) {
        if (!(error instanceof PromptTooLong)) throw error;
        const size = sizeOf(prompt);
        const share = SHARES[refusals];
        room = Math.floor(size * (share ?? 1));
        prompt = write(room);
        if (share === undefined || sizeOf(prompt) >= size)
          throw new Error(
            `The prompt is too long for the window of ${name}, even at about ${size} tokens. The provider said: ${error.message}`,
          );
      }
    }
  };
}
