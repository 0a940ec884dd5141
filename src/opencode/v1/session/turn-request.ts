import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { modelId } from '../../model-name.js';
import { splitCommand, type TurnRequest } from '../../session.js';
import { answerOf, type Client } from '../server/client.js';

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
};

/** By value, since the file may lie where the agent cannot read. */
function filePart(path: string): { type: 'file'; mime: string; filename: string; url: string } {
  const mime = MEDIA_TYPES[extname(path).toLowerCase()] ?? 'text/plain';
  return {
    type: 'file',
    mime,
    filename: basename(path),
    url: `data:${mime};base64,${readFileSync(path, 'base64')}`,
  };
}

/** A prompt returns at once. A command returns when its turn has ended. */
export async function sendTurn(
  client: Client,
  session: { sessionID: string; directory: string; messageID: string },
  { text, command, attachments = [], agent, model, system }: TurnRequest,
): Promise<void> {
  const files = attachments.map(filePart);
  if (command)
    await answerOf(client.session.command({ ...session, ...splitCommand(text), agent, model, parts: files }));
  else {
    const parts = [{ type: 'text' as const, text }, ...files];
    await answerOf(
      client.session.promptAsync({
        ...session,
        agent,
        system,
        parts,
        ...(model && { model: modelId(model) }),
      }),
    );
  }
}
