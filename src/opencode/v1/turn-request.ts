import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { modelId } from '../model-name.js';
import { splitCommand, type TurnRequest } from '../session.js';
import { answerOf, type Client } from './client.js';
import { type FilePart, mentionParts } from './mention-parts.js';

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
};

/** By value, since the file may lie where the agent cannot read. */
function filePart(path: string): FilePart {
  const mime = MEDIA_TYPES[extname(path).toLowerCase()] ?? 'text/plain';
  return {
    type: 'file',
    mime,
    filename: basename(path),
    url: `data:${mime};base64,${readFileSync(path, 'base64')}`,
  };
}

/** A prompt returns at once. A command returns when its turn has ended. Nothing is sent after `signal`. */
export async function sendTurn(
  client: Client,
  session: { sessionID: string; directory: string; messageID: string },
  { text, command, mentions, attachments = [], agent, model, variant, system }: TurnRequest,
  signal: AbortSignal,
): Promise<void> {
  const target = { directory: session.directory, agent, ...(model && { model: modelId(model) }) };
  const mentioned = await mentionParts(client, target, mentions ? text : '');
  if (signal.aborted) return;
  const files = [...mentioned.files, ...attachments.map(filePart)];
  if (command)
    await answerOf(
      client.session.command({ ...session, ...splitCommand(text), agent, model, variant, parts: files }),
    );
  else {
    const parts = [{ type: 'text' as const, text }, ...files, ...mentioned.agents];
    await answerOf(client.session.promptAsync({ ...session, ...target, variant, system, parts }));
  }
}
