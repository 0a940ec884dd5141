import { SCRIPTED } from '../../model-name.js';
import type { TurnEnding } from '../../session.js';
import { modelOf, type SessionMessage } from './messages.js';
import { replyOf } from './reply.js';

/** `messages` are the session's own, from the turn's prompt on. */
export function endingOf(messages: readonly SessionMessage[]): TurnEnding {
  const replies = messages
    .filter(({ info }) => info.role === 'assistant' && info.summary !== true)
    .map((message) => ({ ...replyOf(message), isScripted: modelOf(message.info) === SCRIPTED }));
  const last = replies.at(-1);
  if (!last) return 'empty';
  if (last.ending !== 'whole') return last.ending;
  const end = last.items.at(-1);
  if (end?.kind === 'thought' && end.isOpen) return 'broken';
  const hasActed = replies.some(
    ({ ending, items }) => ending !== 'broken' && items.some(({ kind }) => kind !== 'thought'),
  );
  if (!hasActed) return last.isEmpty && last.written === 0 && !last.isScripted ? 'empty' : 'silent';
  // An agent may end its work without a word, but then the provider still counts what it read.
  return last.isEmpty && last.read === 0 && replies.some(({ read }) => read > 0) ? 'empty' : 'whole';
}
