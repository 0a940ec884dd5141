import { type Piece, separateThoughts } from '../../timeline/speech.js';
import type { MessagePart, SessionMessage, ToolPart } from './messages.js';

export type ReplyItem =
  /** `isInline`: it was in the text, and not in the provider's own field for thoughts. */
  | (Piece & { at: number | undefined; isInline: boolean })
  /** `isAbandoned`: it was begun in an attempt that OpenCode gave up and made again. */
  | { kind: 'call'; part: ToolPart; isAbandoned: boolean };

/** What one message of a model comes to. The agent, the judge, the simulated user and the reader are all read so. */
export interface Reply {
  items: ReplyItem[];
  /** `cut`: at the model's output limit. `broken`: the stream ended with no reason, or with an error. */
  ending: 'whole' | 'cut' | 'broken';
  /** It holds no word, no thought and no call. */
  isEmpty: boolean;
  /** The model finished it, and the provider did not count its tokens. */
  isUnmetered: boolean;
  /** The tokens that the provider says the model read and wrote. */
  read: number;
  written: number;
}

const known = new WeakMap<MessagePart, Piece[]>();

/** `overflowed`: its last attempt was refused as too long, which leaves no part. */
export function replyOf({ info, parts }: SessionMessage, overflowed = false): Reply {
  const items: ReplyItem[] = [];
  let isAbandoned = overflowed;
  // OpenCode tries again inside the same message, so an attempt that never finished and has another after it is void.
  for (const part of parts.toReversed()) {
    if (part.type === 'step-start') isAbandoned = true;
    else if (part.type === 'step-finish') isAbandoned = false;
    else if (part.type === 'tool') items.push({ kind: 'call', part, isAbandoned });
    else if (!isAbandoned && (part.type === 'text' || part.type === 'reasoning'))
      for (const piece of piecesOf(part).toReversed())
        items.push({ ...piece, at: part.time?.start, isInline: part.type === 'text' });
  }
  items.reverse();
  const { finish, tokens } = info;
  const read = (tokens?.input ?? 0) + (tokens?.cache?.read ?? 0) + (tokens?.cache?.write ?? 0);
  const written = (tokens?.output ?? 0) + (tokens?.reasoning ?? 0);
  const isEmpty = items.length === 0;
  return {
    items,
    ending: finish === 'length' ? 'cut' : finish === 'unknown' || finish === 'error' ? 'broken' : 'whole',
    isEmpty,
    read,
    written,
    isUnmetered:
      !isEmpty && parts.some(({ type }) => type === 'step-finish') && (read === 0 || written === 0),
  };
}

/** All that it said, without its thoughts. */
export function speechOf(message: SessionMessage): string {
  return replyOf(message)
    .items.flatMap((item) => (item.kind === 'speech' ? item.text : []))
    .join('\n');
}

/** A session that runs is read anew after every call. */
function piecesOf(part: MessagePart & { type: 'text' | 'reasoning' }): Piece[] {
  if (part.type === 'reasoning') return part.text.trim() === '' ? [] : [{ kind: 'thought', text: part.text }];
  const pieces = known.get(part) ?? (part.synthetic || part.ignored ? [] : separateThoughts(part.text));
  known.set(part, pieces);
  return pieces;
}
