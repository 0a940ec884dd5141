import querystring from 'node:querystring';
import type { UserMessageEvent } from '../../timeline/events.js';
import { followsOverflow, type SessionMessage } from './messages.js';

/** By the message's id, the turns that the harness or a plugin sent. A command's text is OpenCode's to write. */
export type Prompts = ReadonlyMap<string, Partial<UserMessageEvent['data']>>;

/** What a message in the user's role said. OpenCode's own, such as "continue" after a summary, say nothing. */
export function promptsIn(message: SessionMessage, prompts?: Prompts): UserMessageEvent['data'][] {
  const known = prompts?.get(message.info.id);
  const stored = textOf(message, false) ?? (known && textOf(message, true));
  if (stored === undefined) return [];
  const { text = stored, ...facts } = known ?? (prompts ? { source: 'plugin' as const } : {});
  const files = message.parts.flatMap((part) => (part.type === 'file' && part.url ? pathOf(part.url) : []));
  const sent = { ...facts, text, ...(files.length > 0 && { files }) };
  // A plugin can rewrite a prompt, and what it adds is not the user's.
  return stored.trim() === text.trim() ? [sent] : [sent, { source: 'plugin', text: stored }];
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

/** A command that was run in the session from outside, with no model. In a trial only a plugin can do that. */
export function isShellOfPlugin({ parts: [only, another] }: SessionMessage): boolean {
  return only?.type === 'tool' && only.tool === 'bash' && another === undefined;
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
