import { sumUsage } from '../../timeline/usage.js';
import { SCRIPTED } from '../model-name.js';
import type { Tally } from '../session.js';
import { modelOf, type SessionMessage } from './messages.js';
import { replyOf } from './reply.js';

/** OpenCode reports 0 for a model with no price and for a reply with no usage. Both make the cost unknown. */
export function usageOf(messages: readonly SessionMessage[]): Tally {
  const replies = messages
    .filter(({ info }) => info.role === 'assistant' && !info.isMadeUp)
    .map((message) => ({ ...message.info, ...replyOf(message), name: modelOf(message.info) }));
  const priced = new Set(replies.filter(({ cost }) => cost).map(({ name }) => name));
  const real = replies.filter(({ name }) => name !== SCRIPTED);
  const isMetered = !real.some(({ isUnmetered }) => isUnmetered);
  const isPriced = real.every(
    ({ name, isEmpty, error, read }) => priced.has(name) || ((isEmpty || error) && read === 0),
  );
  const { cost, tokens } = sumUsage(
    replies.map(({ cost = 0, tokens }) => ({
      cost,
      tokens: {
        input: tokens?.input ?? 0,
        output: tokens?.output ?? 0,
        reasoning: tokens?.reasoning ?? 0,
        cacheRead: tokens?.cache?.read ?? 0,
        cacheWrite: tokens?.cache?.write ?? 0,
      },
    })),
  );
  if (isMetered && isPriced) return { cost, tokens, isMetered };
  return { cost: null, ...(cost && { leastCost: cost }), tokens, isMetered };
}
