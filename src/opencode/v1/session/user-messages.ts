import querystring from 'node:querystring';
import type { UserMessageEvent } from '../../../timeline/events.js';
import type { TurnRequest } from '../../session.js';
import { followsOverflow, type SessionMessage } from './messages.js';

/** By the message's id, the turns that the harness or a plugin sent. */
export type Prompts = ReadonlyMap<string, TurnRequest['facts']>;

/** What a message in the user's role said. OpenCode's own, such as "continue" after a summary, say nothing. */
export function promptIn(
  { info, parts }: SessionMessage,
  prompts?: Prompts,
): UserMessageEvent['data'] | undefined {
  const text =
    textOf({ info, parts }, false) ?? (prompts?.has(info.id) ? textOf({ info, parts }, true) : undefined);
  if (text === undefined) return undefined;
  const files = parts.flatMap((part) => (part.type === 'file' && part.url ? pathOf(part.url) : []));
  const facts = prompts && (prompts.has(info.id) ? prompts.get(info.id) : { source: 'plugin' as const });
  return { ...facts, text, ...(files.length > 0 && { files }) };
}

/** After an overflow OpenCode condenses what came before the last prompt, and sends a copy of that prompt. */
export function isReplay(messages: readonly SessionMessage[], index: number): boolean {
  const [asked, summary, message] = [messages[index - 2], messages[index - 1], messages[index]];
  if (!followsOverflow(asked) || summary?.info.summary !== true || message?.info.role !== 'user')
    return false;
  const last = messages.slice(0, index - 2).findLast(({ info }) => info.role === 'user');
  const [before, now] = [last && textOf(last, false), textOf(message, false)];
  return before !== undefined && now?.startsWith(before) === true;
}

function textOf({ parts }: SessionMessage, synthetic: boolean): string | undefined {
  const texts = parts.flatMap((part) => {
    if (part.type === 'subtask') return part.prompt;
    return part.type === 'text' && !part.ignored && Boolean(part.synthetic) === synthetic ? part.text : [];
  });
  return texts.length > 0 ? texts.join('\n') : undefined;
}

/** An export may come from another system, whose paths Node would refuse. */
function pathOf(url: string): string {
  return querystring.unescape(url.replace(/^file:\/\/(\/(?=[a-z]:))?|\?.*/gi, ''));
}
