import { partsOf } from '../../../timeline/parts.js';
import type { FileChange, Recording } from '../../../timeline/recording.js';
import { finalReply } from '../../../timeline/turns.js';
import type { AskModel } from '../../context.js';
import type { Task } from '../../spec.js';
import { clip, fairLimit } from '../excerpt.js';
import { askUntilRead } from './ask-again.js';
import { createFence, type Fence } from './fence.js';
import { narrate } from './narration.js';
import { type ModelVerdict, readModelVerdict } from './verdict.js';

// Characters. Together they are about 50,000 tokens.
const FILES_ROOM = 120_000;
const NAMES_ROOM = 10_000;
const TIMELINE_ROOM = 40_000;
const REPLY_ROOM = 20_000;
const MAX_FILES_SHOWN = 200;

const SYSTEM = `You are the judge of a test of a coding agent. You get a list of expectations and the record of one session. Decide for each expectation whether the record shows that it was met.

- Trust files and tool results over what the agent says about its work. A claim with no evidence is not met.
- Judge each expectation alone and as written. Add none of your own.
- Long parts of the record are cut, and each cut is marked. Do not hold a cut against the agent, and do not guess what it held.

Answer with one JSON object and nothing else:
{"expectations": [{"text": <the expectation, word for word>, "reasoning": <one or two sentences that cite the record>, "pass": <true or false>}], "summary": <one sentence>, "score": <0 to 100, the share of what was expected that was done>, "pass": <true only if every expectation is met>}
List every expectation once, in the order given.`;

function bodyOf({ kind, binary, content, diff }: FileChange): string | undefined {
  if (binary || kind === 'deleted') return undefined;
  return kind === 'added' ? (content ?? diff) : (diff ?? content);
}

function headingOf(change: FileChange): string {
  const note = change.binary ? ', binary' : change.truncated ? ', too large to record whole' : '';
  return `${JSON.stringify(change.path)} (${change.kind}${note})`;
}

function filesSection(recording: Recording, fence: Fence): string {
  const { fileChanges } = recording;
  if (!partsOf(recording).includes('fileChanges') && fileChanges.length === 0)
    return 'The files were not recorded. Go by the tool calls in the timeline.';
  if (fileChanges.length === 0) return 'No file changed.';
  const shown = fileChanges.filter((change) => bodyOf(change) !== undefined).slice(0, MAX_FILES_SHOWN);
  const bodies = shown.map((change) => bodyOf(change) ?? '');
  const limit = fairLimit(bodies, FILES_ROOM);
  const cut = bodies.filter((body) => body.length > limit).length;
  const isShown = new Set(shown);
  const named = fileChanges.filter((change) => !isShown.has(change)).map(headingOf);
  return [
    'A new file is shown as its text, a modified one as a diff.',
    cut > 0 && `${cut} of the files were cut to ${limit} characters each to fit.`,
    ...shown.map((change, index) =>
      fence.wrap('file', `${headingOf(change)}\n${clip(bodies[index] ?? '', limit)}`),
    ),
    named.length > 0 && `${named.length} changed files are named only, with their content omitted:`,
    named.length > 0 && fence.wrap('file names', clip(named.join('\n'), NAMES_ROOM)),
  ]
    .filter(Boolean)
    .join('\n');
}

function judgePrompt(
  task: Task,
  expectations: string[],
  recording: Recording,
): { system: string; prompt: string } {
  const fence = createFence();
  const sections = {
    Goal: task.goal?.trim(),
    Constraints: task.constraints.map((constraint) => `- ${constraint}`).join('\n'),
    'Expected outcome': task.expectedOutcome,
    'Reference answer': task.referenceAnswer,
    Expectations: expectations.map((text, index) => `${index + 1}. ${text}`).join('\n'),
    'The record': fence.notice + (recording.stopped ? ' The agent was stopped before it had finished.' : ''),
    Timeline: fence.wrap('timeline', narrate(recording.timeline, TIMELINE_ROOM)),
    'Files that changed': filesSection(recording, fence),
    "The agent's last reply": fence.wrap('reply', clip(finalReply(recording.timeline), REPLY_ROOM)),
    'Your task': 'The record has ended. Give your own verdict on every expectation, as the JSON object.',
  };
  const prompt = Object.entries(sections).flatMap(([title, text]) => (text ? `# ${title}\n${text}` : []));
  return { system: SYSTEM, prompt: prompt.join('\n\n') };
}

export function askForVerdict(
  ask: AskModel,
  task: Task,
  expectations: string[],
  recording: Recording,
): Promise<ModelVerdict> {
  const request = judgePrompt(task, expectations, recording);
  return askUntilRead('The judge', ask, request, (reply) => readModelVerdict(reply, expectations));
}
