import { describeCall, questionsOf, textParameter } from './calls.js';
import { readingOf, type TimelineEvent } from './events.js';
import { isFromUser } from './exchanges.js';
import { type Session, toldToUser } from './session.js';
import { needsReading, type Turn } from './turns.js';
import { withoutWorkspace } from './without-workspace.js';

interface Setting {
  /** What the person asked for: first, and last if that is another message. */
  tasks: string[];
  /** The agent's last calls since the user spoke, a line each. */
  calls: string[];
}

/** Words of the agent's for a model to read, with what it takes to understand them. */
export type Passage = { index: number; said: string } & (
  | ({ about: 'turn'; answer?: string | undefined } & Setting)
  | ({
      about: 'question';
      position: number;
      before: string;
      labels: string[];
      answer?: string | undefined;
    } & Setting)
  | { about: 'failure'; command: string; output: string }
);

const MAX_CALLS = 12;

/** All that the rules have read in this session, and no model has. */
export function unreadPassages(session: Session): Passage[] {
  const { recording, turns, steps, searchedForReport } = session;
  const questions = steps.flatMap(({ tool, call, index }) => {
    if (tool !== 'question') return [];
    return questionsOf(call).flatMap((question, position) => {
      const picked = call.data.answers?.[position] ?? [];
      // In a run, we are the one who answers.
      const isWritten =
        recording.source === 'export' && picked.some((each) => !question.labels.includes(each));
      const passage = questionPassage(
        session,
        index,
        question,
        position,
        isWritten ? picked.join(', ') : undefined,
      );
      return readingOf(call, 'question', position) ? [] : passage;
    });
  });
  const reports = [...searchedForReport].flatMap(([index, { call }]): Passage[] => {
    const event = recording.timeline[index];
    if (!event || readingOf(event, 'failure')) return [];
    const [command = '', output = ''] = [textParameter(call, 'command'), call.data.result];
    return [{ about: 'failure', index, said: toldToUser(event), command, output }];
  });
  return [
    ...turns.flatMap((turn) => (turn.reading ? [] : turnPassage(session, turn))),
    ...questions,
    ...reports,
  ];
}

export function turnPassage(session: Session, { index, text, next }: Turn): Passage {
  const answer = next && needsReading(next) ? next.text : undefined;
  return { about: 'turn', index, said: text, answer, ...settingOf(session, index) };
}

/** `index` may lie past the end, for a call that still waits for its answer. */
export function questionPassage(
  session: Session,
  index: number,
  { text, labels }: { text: string; labels: string[] },
  position: number,
  answer?: string,
): Passage {
  const spoken = sinceUser(session, index).findLast(
    ({ type, parentCallId }) => type === 'assistant_message' && !parentCallId,
  );
  const before = spoken ? toldToUser(spoken) : '';
  return {
    about: 'question',
    index,
    position,
    said: text,
    labels,
    before,
    answer,
    ...settingOf(session, index),
  };
}

function sinceUser({ recording }: Session, index: number): TimelineEvent[] {
  const earlier = recording.timeline.slice(0, index);
  return earlier.slice(earlier.findLastIndex(isFromUser) + 1);
}

function settingOf(session: Session, index: number): Setting {
  const { timeline, directory } = session.recording;
  const [first, ...later] = timeline.slice(0, index).filter(isFromUser);
  const tasks = [first, later.findLast(({ data }) => needsReading(data))].flatMap(
    (task) => task?.data.text ?? [],
  );
  const calls = sinceUser(session, index)
    .filter((event) => event.type === 'tool_call')
    .filter(({ data }) => data.tool !== 'todowrite')
    .slice(-MAX_CALLS)
    .map((call) => `${describeCall(withoutWorkspace(call, directory))} (${call.data.status})`);
  return { tasks, calls };
}
