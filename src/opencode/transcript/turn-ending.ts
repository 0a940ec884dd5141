import { READ_TOOLS } from '../../timeline/tools.js';
import { SCRIPTED } from '../model-name.js';
import type { TurnEnding } from '../session.js';
import { modelOf, type SessionMessage } from './messages.js';
import { replyOf } from './reply.js';
import { isShellOfPlugin } from './user-messages.js';

/** `messages` are a session's own, from the turn's prompt on. */
export function endingOf(messages: readonly SessionMessage[]): TurnEnding {
  const own = messages.filter(
    (each) => each.info.role === 'assistant' && each.info.summary !== true && !isShellOfPlugin(each),
  );
  const replies = own.map((message) => replyOf(message));
  const [message, last] = [own.at(-1), replies.at(-1)];
  if (!message || !last) return 'empty';
  if (last.ending !== 'whole') return last.ending;
  const end = last.items.at(-1);
  if (end?.kind === 'thought' && end.isOpen) return 'broken';
  const deeds = replies.flatMap(({ ending, items }) =>
    items.filter(({ kind }) => kind === 'call' || (kind === 'speech' && ending !== 'broken')),
  );
  if (!isBlank(message)) return deeds.length > 0 ? 'whole' : 'silent';
  // An agent may end its work without a word. But looking is no work, and the provider still counts what it read.
  const hasWorked = deeds.some((item) => item.kind !== 'call' || !READ_TOOLS.includes(item.part.tool));
  return hasWorked && (last.read > 0 || replies.every(({ read }) => read === 0)) ? 'whole' : 'empty';
}

/** The session's last reply was begun, and no request was made for it. */
export function diedUnasked(messages: readonly SessionMessage[]): boolean {
  const last = messages.at(-1);
  return last?.info.role === 'assistant' && last.info.finish === undefined && last.parts.length === 0;
}

/** The reply has ended the turn with no output token. */
export function isBlank(message: SessionMessage): boolean {
  if (message.info.finish !== 'stop' || modelOf(message.info) === SCRIPTED) return false;
  const { isEmpty, written } = replyOf(message);
  return isEmpty && written === 0;
}
