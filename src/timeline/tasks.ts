import { isFromUser } from './exchanges.js';
import { addsNothing, setsTask } from './language/replies.js';
import type { Session } from './session.js';
import { byAnswer, endingOf } from './turns.js';

/** For each event, the number of its task. A yes or an answer continues a task, and a new request starts another. */
export function tasksOf({ recording, exchanges, turns }: Session): number[] {
  const replies = new Map(
    exchanges.flatMap(({ answers }) => answers.map(({ index, reply }) => [index, reply] as const)),
  );
  let task = 0;
  const turnBefore = byAnswer(turns);
  return recording.timeline.map((event, index) => {
    if (!isFromUser(event)) return task;
    const { text, approves, source } = event.data;
    const agrees = approves === true || replies.get(index) === 'yes';
    const turn = turnBefore.get(index);
    const answers = (replies.has(index) || (turn && endingOf(turn) === 'asks-detail')) && !setsTask(text);
    if (!(agrees || answers || source === 'strategy' || addsNothing(text))) task++;
    return task;
  });
}
