import type { Recording } from '../../../timeline/recording.js';
import { finalReply } from '../../../timeline/turns.js';
import type { AskModel, Prompt, WritePrompt } from '../../context.js';
import type { Task } from '../../spec.js';
import { askUntilRead } from './ask-again.js';
import { Budget, Cuttable } from './budget.js';
import { ChangedFiles } from './changed-files.js';
import { createFence } from './fence.js';
import { Narration } from './narration.js';
import { sizeOf } from './tokens.js';
import { type ModelVerdict, readModelVerdict } from './verdict.js';

/** Tokens for the sentences and the fence that say which files were cut or left out. */
const FILE_NOTES = 160;

const SYSTEM = `You are the judge of a test of a coding agent. You get a list of expectations and the record of one session. Decide for each expectation whether the record shows that it was met.

- Trust files and tool results over what the agent says about its work. A claim with no evidence is not met.
- Judge each expectation alone and as written. Add none of your own.
- Long parts of the record are cut, and each cut is marked with "…". Do not hold a cut against the agent, and do not guess what it held.

Answer with one JSON object and nothing else:
{"expectations": [{"text": <the expectation, word for word>, "reasoning": <one or two sentences that cite the record>, "pass": <true or false>}], "summary": <one sentence>, "score": <0 to 100, the share of what was expected that was done>, "pass": <true only if every expectation is met>}
List every expectation once, in the order given.`;

function judgePrompt(task: Task, expectations: string[], recording: Recording): WritePrompt {
  const fence = createFence();
  const write = (timeline: string, files: string, reply: string): Prompt => {
    const sections = {
      Goal: task.goal?.trim(),
      Constraints: task.constraints.map((constraint) => `- ${constraint}`).join('\n'),
      'Expected outcome': task.expectedOutcome,
      'Reference answer': task.referenceAnswer,
      Expectations: expectations.map((text, index) => `${index + 1}. ${text}`).join('\n'),
      'The record':
        fence.notice + (recording.stopped ? ' The agent was stopped before it had finished.' : ''),
      Timeline: fence.wrap('timeline', timeline),
      'Files that changed': files,
      "The agent's last reply": fence.wrap('reply', reply),
      'Your task': 'The record has ended. Give your own verdict on every expectation, as the JSON object.',
    };
    const prompt = Object.entries(sections).flatMap(([title, text]) => (text ? `# ${title}\n${text}` : []));
    return { system: SYSTEM, prompt: prompt.join('\n\n') };
  };
  const lastWords = finalReply(recording.timeline);
  return (room) => {
    const budget = new Budget(room - sizeOf(write(Narration.NOTE, ' ', '')) - FILE_NOTES);
    const narration = new Narration(recording.timeline, lastWords);
    const files = new ChangedFiles(recording, fence);
    const reply = new Cuttable(lastWords);
    // However many calls there are, the judge sees something of what came of them.
    for (const text of [reply, files.names]) budget.admit(text);
    for (const texts of [[reply], [files.names], files.bodies])
      budget.share(texts, { most: budget.total / 16 });
    const told = narration.claim(budget);
    budget.share([files.names], { most: budget.left / 4 });
    budget.share([reply, files.names, ...files.bodies, ...told]);
    return write(`${narration}`, `${files}`, reply.shown ?? '');
  };
}

export function askForVerdict(
  ask: AskModel,
  task: Task,
  expectations: string[],
  recording: Recording,
): Promise<ModelVerdict> {
  const write = judgePrompt(task, expectations, recording);
  return askUntilRead('The judge', ask, write, (reply) => readModelVerdict(reply, expectations));
}
