import { isFromUser } from './exchanges.js';
import { addsNothing, setsTask } from './language/replies.js';
import { asksAboutWork } from './language/requests.js';
import type { Session } from './session.js';

/** For each event, the number of its task. A yes or an answer continues a task, and a new request starts another. */
export function tasksOf({ recording, exchanges }: Session): number[] {
  const replies = new Map(
    exchanges.flatMap(({ answers }) => answers.map(({ index, reply }) => [index, reply] as const)),
  );
  let task = 0;
  let lastSaid = '';
  return recording.timeline.map((event, index) => {
    if (event.type === 'assistant_message' && !event.parentCallId) lastSaid = event.data.text;
    if (!isFromUser(event)) return task;
    const { text, approves, source } = event.data;
    const agrees = approves === true || replies.get(index) === 'yes';
    const answers = (replies.has(index) || asksAboutWork(lastSaid)) && !setsTask(text);
    if (!(agrees || answers || source === 'strategy' || addsNothing(text))) task++;
    lastSaid = '';
    return task;
  });
}
