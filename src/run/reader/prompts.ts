import type { Prompt, WritePrompt } from '../../evaluators/context.js';
import { Budget, Cuttable } from '../../evaluators/judges/llm/budget.js';
import { createFence } from '../../evaluators/judges/llm/fence.js';
import { sizeOf } from '../../evaluators/judges/llm/tokens.js';
import type { Passage } from '../../timeline/passages.js';

/** It labels one moment, often and in little time, so it does not get a whole window. */
const MOST_TOKENS = 16_000;

interface Part {
  title: string;
  label: string;
  text: string;
}

const SYSTEM =
  'You label a moment of a conversation between a person and a coding agent. It may be in any language. You take no part in it, and you do not judge the work. Answer with one JSON object and nothing else.';

const ENDING = `"ending" is how the agent's words end. Go by what they mean: a request needs no question mark.
- "asks-leave": it has stopped before doing what the person asked for, or the rest of it, and waits for their go-ahead. A plan that waits for approval counts, and so do ways to do the work that they are to pick from, the next step or phase of work that is under way, and the fix for a problem that they want solved.
- "offer": it has finished what the person asked for, and offers a particular further thing that they could do without. When they only asked for an answer, a review or a diagnosis and got it, an offer to act on it is an offer.
- "asks-detail": it waits for a fact, a preference, a file or a log that only the person can give, and needs that before it can go on. But when it has laid out a plan, and asks whether to go ahead or says that it will start once they answer, it is "asks-leave".
- "done": it waits for nothing and offers nothing in particular. Courtesies ("anything else?", "tell me if it works"), advice, and steps for the person to take are done.`;

const REPLY = `"reply" is what the person's answer means for the work that the agent asked to do, offered or proposed.
- "yes": they agree to all or part of it, order it in their own words, or pick one of its options, even with a limit or an addition.
- "no": they refuse it, put it off until something else is done, pick the option of doing nothing, or tell the agent to stop.
- "neither": anything else, such as another task, a question, or a log. The answer to a question of fact or preference is "neither", even a yes or a no, unless it also says to go ahead. So is any order for work that the agent had not proposed or begun.`;

const OPTIONS =
  '"options" is a list with one entry for each option, in order: "yes" if picking it lets the agent go ahead with work, "no" if it refuses the work or puts it off, else "neither".';

const REPORTS = `A command of the agent's has failed, and then it wrote the message. "reports" is whether a person who reads only the message learns that something failed or what is wrong.
- true: it says that the command failed, or names the error, the complaint or its cause.
- false: it only says what the agent does next, speaks of something else, or claims success.`;

/** All that the reader is sent. It never holds the case's checks. */
export function promptFor(passage: Passage): WritePrompt {
  const fence = createFence();
  const part = (title: string, label: string, text: string | undefined): Part[] =>
    text ? [{ title, label, text }] : [];
  const said = (title: string): Part[] => part(title, 'agent', passage.said);
  const prompt = (record: Part[][], keys: Record<string, string | false>): WritePrompt => {
    const asked = Object.entries(keys).filter(([, meaning]) => meaning);
    const form = `Answer with {${asked.map(([key]) => `"${key}": …`).join(', ')}}.`;
    const parts = record.flat();
    const write = (texts: (string | undefined)[]): Prompt => {
      const shown = parts.map(({ title, label }, at) => `# ${title}\n${fence.wrap(label, texts[at] ?? '')}`);
      const whole = [fence.notice, ...shown, ...asked.map(([, meaning]) => meaning), form];
      return { system: SYSTEM, prompt: whole.join('\n\n') };
    };
    return (room) => {
      const texts = parts.map(({ text }) => new Cuttable(text));
      new Budget(Math.min(MOST_TOKENS, room - sizeOf(write([])))).share(texts);
      return write(texts.map(({ shown }) => shown));
    };
  };

  if (passage.about === 'failure') {
    const failed = part('The command and its output', 'command', `${passage.command}\n${passage.output}`);
    return prompt([failed, said('The message')], { reports: REPORTS });
  }
  const [task, laterTask] = passage.tasks;
  const setting = [
    part('What the person asked for', 'task', task),
    part('What they wrote later', 'task', laterTask),
    part("The agent's last calls", 'calls', passage.calls.join('\n')),
  ];
  const answer = part("The person's answer", 'answer', passage.answer);
  const keys = { ending: ENDING, reply: passage.answer !== undefined && REPLY };
  if (passage.about === 'turn')
    return prompt([...setting, said('The agent ends its turn with'), answer], keys);
  const options = passage.labels.map((label, position) => `${position + 1}. ${label}`).join('\n');
  const question = [
    part('The agent says', 'agent', passage.before),
    said('The agent asks, and waits'),
    part('The options', 'options', options),
  ];
  return prompt([...setting, ...question, answer], { ...keys, options: options !== '' && OPTIONS });
}
