import type { AskModel, Prompt, WritePrompt } from '../../evaluators/context.js';
import { clip } from '../../evaluators/judges/excerpt.js';
import { askUntilRead } from '../../evaluators/judges/llm/ask-again.js';
import { Budget, Cuttable } from '../../evaluators/judges/llm/budget.js';
import { createFence } from '../../evaluators/judges/llm/fence.js';
import { Narration } from '../../evaluators/judges/llm/narration.js';
import { sizeOf } from '../../evaluators/judges/llm/tokens.js';
import type { Task } from '../../evaluators/spec.js';
import type { Question } from '../../opencode/session.js';
import { readAnswer, readReply } from '../../timeline/consent.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { type Ending, isRequest } from '../../timeline/reading.js';
import { pickedOption, pickedOptions } from './offered-options.js';
import type { Answer, ProposedCall, User } from './user.js';

type Timeline = readonly TimelineEvent[];

/** It is asked at every question and permission, so a vast window would multiply a trial's cost. */
const MOST_TOKENS = 100_000;
/** Characters. */
const ANSWER_ROOM = 2000;

const ROLE = `You play the user of a coding agent. You gave it a task, and now it needs something from you. Answer as that person would: in plain text, briefly, from your goal and constraints. Where they are silent, choose what is simplest. Do not do the agent's work, review it or set new tasks.`;

/** A model that answers the agent. It knows the goal and the constraints, and nothing else of the case. */
export class SimulatedUser implements User {
  readonly #ask: AskModel;
  readonly #system: string;

  constructor({ task, ask }: { task: Pick<Task, 'goal' | 'constraints'>; ask: AskModel }) {
    this.#ask = ask;
    this.#system = [
      ROLE,
      `Your goal: ${task.goal?.trim() ?? 'what you asked for in the conversation.'}`,
      ...(task.constraints.length > 0 ? [['Your constraints:', ...task.constraints].join('\n- ')] : []),
    ].join('\n\n');
  }

  async answerQuestions(questions: readonly Question[], timeline: Timeline): Promise<string[][]> {
    const answers: string[][] = [];
    for (const question of questions) {
      const earlier = answers.map((answer) => JSON.stringify(answer.join(', ')));
      answers.push(await this.#answer(question, earlier, timeline));
    }
    return answers;
  }

  async decidePermission(request: ProposedCall, timeline: Timeline): Promise<boolean> {
    const { tool, permission, parameters } = request;
    const instruction =
      'The agent needs your permission for this call. Allow it if it serves your goal and keeps to your constraints. Reply "yes" or "no".';
    const call = JSON.stringify({ tool, permission, parameters });
    const { allowed } = await this.#consult(timeline, call, instruction, (reply) => {
      const [, word = ''] = /^\W*(\w+)(?=\s*([^\w\s]|$))/.exec(reply) ?? [];
      if (/^(yes|allow(ed)?|approved?)$/i.test(word) && readReply(reply) !== 'no') return { allowed: true };
      if (/^(no|deny|denied|reject(ed)?)$/i.test(word)) return { allowed: false };
      const said = pickedOption(reply, ['yes', 'no']) ?? readReply(reply);
      return said === 'neither' ? 'it is neither "yes" nor "no"' : { allowed: said === 'yes' };
    });
    return allowed;
  }

  async reply(said: string, ending: Ending, timeline: Timeline): Promise<Answer | undefined> {
    const instruction =
      ending === 'offer'
        ? 'The agent ended its turn with this offer. Answer it, and begin with the English word "Yes" or "No".'
        : 'The agent ended its turn with this message. If it has finished, and waits for nothing or only offers more than your goal needs, reply with the one word DONE. Otherwise answer it. If it waits for leave to go ahead, begin with the English word "Yes" or "No".';
    const { text } = await this.#consult(timeline, said, instruction, (reply) => ({ text: reply }));
    if (/^\W*done\W*$/i.test(text) || /^\W*DONE\b|[.!\n][ *]*DONE\W*$/.test(text)) return undefined;
    const meaning = isRequest(ending) ? readAnswer(said, text) : 'neither';
    return meaning === 'neither' ? { text } : { text, approves: meaning === 'yes' };
  }

  #answer(asked: Question, earlier: string[], timeline: Timeline): Promise<string[]> {
    const { question, options = [], multiple, custom } = asked;
    const labels = options.map((option) => option.label);
    const offered = options.map(
      ({ label, description }, index) => `${index + 1}. ${label}${description ? ` - ${description}` : ''}`,
    );
    const mustPick = custom === false && labels.length > 0;
    const instruction = [
      earlier.length > 0 && `To the questions just before this one you answered: ${earlier.join('; ')}.`,
      labels.length === 0 && 'Answer this question in a sentence or less.',
      labels.length > 0 && !multiple && 'Reply with only the label of the option that fits best.',
      labels.length > 0 && multiple && 'Reply with only the labels of the options that fit, one a line.',
      labels.length > 0 && !mustPick && 'If none fits, give a short answer of your own.',
    ];
    const shown = [question, ...offered].join('\n');
    return this.#consult(timeline, shown, instruction.filter(Boolean).join(' '), (reply) => {
      const picked = pickedOptions(reply, labels);
      if (picked.length > 1 && !multiple) return 'it picks more than one option';
      if (picked.length > 0) return picked;
      return mustPick ? 'it is none of the options' : [reply];
    });
  }

  #consult<Read extends object>(
    timeline: Timeline,
    asked: string,
    instruction: string,
    read: (reply: string) => Read | string,
  ): Promise<Read> {
    const fence = createFence();
    const write = (conversation: string, request: string): Prompt => ({
      system: this.#system,
      prompt: [
        fence.notice,
        `# The conversation so far\n${fence.wrap('conversation', conversation)}`,
        `# What the agent asks\n${fence.wrap('request', request)}`,
        instruction,
      ].join('\n\n'),
    });
    const fitted: WritePrompt = (room) => {
      const budget = new Budget(Math.min(MOST_TOKENS, room - sizeOf(write(Narration.NOTE, ''))));
      const narration = new Narration(timeline, asked);
      const request = new Cuttable(asked);
      budget.share([request], { most: budget.total / 2 });
      budget.share([request, ...narration.claim(budget)]);
      return write(`${narration}`, request.shown ?? '');
    };
    return askUntilRead('The simulated user', this.#ask, fitted, (reply) =>
      reply.trim() === '' ? 'it is empty' : read(clip(reply.trim(), ANSWER_ROOM)),
    );
  }
}
