import { PromptTooLong, UnusableReply } from '../faults.js';
import type { SessionMessage } from '../transcript/messages.js';
import { replyOf } from '../transcript/reply.js';

/** For the providers whose words OpenCode does not know. */
const TOO_LONG = /context.{0,20}(length|window|size|limit|overflow)|too (long|large)|too many.{0,10} tokens/i;

/** Any later reply goes on from a half one, or from a summary in place of the prompt. */
export function firstReply(messages: readonly SessionMessage[]): SessionMessage | undefined {
  return messages.find(({ info }) => info.role === 'assistant');
}

export function overflowIn(messages: readonly SessionMessage[]): PromptTooLong | undefined {
  if (messages.some(({ parts }) => parts.some(({ type }) => type === 'compaction')))
    return new PromptTooLong('OpenCode began to compact the session.');
  const { name, data } = firstReply(messages)?.info.error ?? {};
  const { message = 'The prompt is too long.', statusCode } = data ?? {};
  const isOverflow =
    name === 'ContextOverflowError' ||
    statusCode === 413 ||
    ((statusCode === 400 || statusCode === 422) && TOO_LONG.test(data?.message ?? ''));
  return isOverflow ? new PromptTooLong(message.slice(0, 1000)) : undefined;
}

/** What a helping model answered. Words before an inline thought are a draft, so only those after the last one count. */
export function answerIn(message: SessionMessage): string | UnusableReply {
  const { items, ending } = replyOf(message);
  if (ending === 'cut') return new UnusableReply("it was cut at the model's output limit");
  if (ending === 'broken') return new UnusableReply('its stream broke off before the end');
  const thought = items.findLastIndex((item) => item.kind === 'thought' && item.isInline);
  const speech = items.slice(thought + 1).flatMap((item) => (item.kind === 'speech' ? item.text : []));
  if (items.length > 0 && speech.length === 0)
    return new UnusableReply('it ends in a thought, with no answer');
  return speech.join('');
}
