import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { modelId } from '../../model-name.js';
import { answerOf, type Client } from '../server/client.js';

export interface TurnRequest {
  text: string;
  /** The text is a slash command with its arguments. */
  command?: boolean | undefined;
  /** Absolute paths. */
  attachments?: readonly string[] | undefined;
  agent?: string | undefined;
  /** `provider/model` */
  model?: string | undefined;
  system?: string | undefined;
}

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
};

export function splitCommand(text: string): { command: string; arguments: string } {
  const [, command = '', rest = ''] = /^\s*\/?(\S*)\s*(.*)$/s.exec(text) ?? [];
  return { command, arguments: rest.trim() };
}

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
  session: { sessionID: string; directory: string },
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
