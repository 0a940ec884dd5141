import type { UserMessageEvent } from '../../timeline/events.js';
import { type SessionMessage } from './messages.js';
/** By the message's id, the turns that the harness or a plugin sent. A command's text is OpenCode's to write. */
export type Prompts = ReadonlyMap<string, Partial<UserMessageEvent['data']>>;
/** What a message in the user's role said. OpenCode's own, such as "continue" after a summary, say nothing. */
export declare function promptsIn(message: SessionMessage, prompts?: Prompts): UserMessageEvent['data'][];
/** After an overflow OpenCode condenses what came before the last prompt, and sends a copy of that prompt. */
export declare function isReplay(messages: readonly SessionMessage[], index: number): boolean;
/** A command that was run in the session from outside, with no model. In a trial only a plugin can do that. */
export declare function isShellOfPlugin({ parts: [only, another] }: SessionMessage): boolean;
