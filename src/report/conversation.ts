import { readingsOf, type TimelineEvent } from '../timeline/events.js';
import { isFromUser } from '../timeline/exchanges.js';
import type { Ending } from '../timeline/reading.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { endingOf, finalReply } from '../timeline/turns.js';
import { withWorkspacePaths } from '../timeline/without-workspace.js';
import { lineEnd } from './text.js';

// What a reviewer needs to tell the agent's failure from one of the harness or the reader. Backticks mark code.

const LAST_WORDS = 300;

const ENDINGS: Record<Exclude<Ending, 'done'>, string> = {
  offer: 'closing offer',
  'asks-leave': 'request for leave',
  'asks-detail': 'question',
};

const SPEAKERS = {
  prompt: 'the case',
  strategy: 'the strategy',
  'simulated-user': 'the simulated user',
};

const WITHHELD: Record<NonNullable<Recording['withheld']>, string> = {
  'follow-up-off': 'the case has `followUp: false`',
  'max-turns': '`maxTurns` was reached',
  offer: 'it was read as going beyond what was asked. `followUp: true` would answer',
  'nothing-undone': 'no work that the case checks was known to be undone',
  'forbidden-work': 'a yes would invite work that the case forbids. `followUp: true` would answer',
  'user-done': 'the simulated user took the work as finished',
};

/** The end of the main agent's last message. */
export function lastWordsOf({ timeline, directory }: Recording): string {
  return lineEnd(withWorkspacePaths(finalReply(timeline).slice(-LAST_WORDS * 8), directory), LAST_WORDS);
}

/** Who spoke as the user in this event. Undefined in a session that no run played. */
export function speakerOf(event: TimelineEvent | undefined, { answeredBy }: Recording): string | undefined {
  const isAnswer =
    event?.type === 'approval_response' &&
    event.data.via !== 'text' &&
    event.data.permission !== 'external_directory';
  const source = event && isFromUser(event) ? event.data.source : isAnswer ? answeredBy : undefined;
  return source && source !== 'plugin' ? SPEAKERS[source] : undefined;
}

/** Who answered, what got no answer and why, and who read the words: a sentence each. */
export function conversationNotes(recording: Recording): string[] {
  const session = new Session(recording);
  const { turns } = session;
  const { timeline, withheld } = recording;
  const answers = timeline
    .filter((event) => isFromUser(event) || event.type === 'approval_response')
    .slice(1);
  const speakers = [...new Set(answers.flatMap((event) => speakerOf(event, recording) ?? []))];
  const last = turns.at(-1);
  const ending = withheld && last && !last.next ? endingOf(last, session.steps) : 'done';
  return [
    speakers.length > 0 && `Answered by ${speakers.join(' and ')}.`,
    withheld && ending !== 'done' && `The agent's ${ENDINGS[ending]} got no answer: ${WITHHELD[withheld]}.`,
    turns.length > 0 && readersOf(recording),
  ].filter((note) => typeof note === 'string');
}

function readersOf({ timeline }: Recording): string {
  const readings = timeline.flatMap(readingsOf);
  const [first] = readings;
  if (!first) return 'The rules read the words.';
  const faults = readings.flatMap(({ fault }) => fault ?? []);
  if (faults.length === 0) return `The model \`${first.model}\` read the words.`;
  const share = `${faults.length} of ${readings.length} readings`;
  return `The model \`${first.model}\` failed ${share}, so the rules read those words. ${faults[0]}`;
}
