import { attachedPart, type FilePart, mentionParts } from '../mention-parts.js';
import { type ModelId, modelId } from '../model-name.js';
import { splitCommand, type TurnRequest } from '../session.js';
import { listAgents } from './catalog.js';
import { answerOf, type Client } from './client.js';

interface Target {
  directory: string;
  agent: string | undefined;
  model?: ModelId;
}

/** A prompt returns at once. A command returns when its turn has ended. Nothing is sent after `signal`. */
export async function sendTurn(
  client: Client,
  session: { sessionID: string; directory: string; messageID: string },
  { text, command, mentions, attachments = [], agent, model, variant, system }: TurnRequest,
  signal: AbortSignal,
): Promise<void> {
  const target = { directory: session.directory, agent, ...(model && { model: modelId(model) }) };
  const mentioned = await mentionParts(session.directory, mentions ? text : '', {
    agents: () => listAgents(client, session.directory),
    takesImage: (part) => takesImage(client, target, part),
  });
  if (signal.aborted) return;
  const files = [...mentioned.files, ...attachments.map(attachedPart)];
  if (command)
    await answerOf(
      client.session.command({ ...session, ...splitCommand(text), agent, model, variant, parts: files }),
    );
  else {
    const parts = [{ type: 'text' as const, text }, ...files, ...mentioned.agents];
    await answerOf(client.session.promptAsync({ ...session, ...target, variant, system, parts }));
  }
}

/** A session that calls no model tries it. */
async function takesImage(client: Client, target: Target, part: FilePart): Promise<boolean> {
  const { directory } = target;
  const { id: sessionID } = await answerOf(client.session.create({ directory, title: 'opencode-eval' }));
  const { data } = await client.session.prompt({ ...target, sessionID, noReply: true, parts: [part] });
  await client.session.delete({ sessionID, directory });
  return data?.parts.some(({ type }) => type === 'file') ?? false;
}
