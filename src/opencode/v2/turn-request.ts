import * as z from 'zod';
import { Refusal } from '../faults.js';
import { attachedPart, type FilePart, mentionParts } from '../mention-parts.js';
import { modelId } from '../model-name.js';
import { splitCommand, type TurnRequest } from '../session.js';
import { listAgents } from './catalog.js';
import type { Client } from './client.js';
import { SYSTEM_KEY } from './plugin-models.js';

/** Returns once OpenCode has taken the prompt, or has run the command's shell blocks. Nothing is sent after `signal`. */
export async function sendTurn(
  client: Client,
  { sessionID, directory }: { sessionID: string; directory: string },
  { text, command, mentions, attachments = [], agent, model, variant, system }: TurnRequest,
  signal: AbortSignal,
): Promise<void> {
  const agents = await listAgents(client, directory);
  const player = agents.find(({ name }) => agent === undefined || name === agent);
  const mentioned = await mentionParts(directory, mentions ? text : '', {
    agents: async () => agents,
    takesImage: (part) => takesImage(client, directory, part),
  });
  // A session keeps the agent and the model that a command has chosen.
  const body = { agent: agent ?? `${player?.name}` };
  await client.ask('POST /session/{sessionID}/agent', { sessionID, body });
  if (model !== undefined) {
    const { providerID, modelID: id } = modelId(model);
    const ref = {
      providerID,
      id,
      variant: variant ?? (player?.model === model ? player.variant : undefined),
    };
    await client.ask('POST /session/{sessionID}/model', { sessionID, body: { model: ref } });
  }
  const files = [...mentioned.files, ...attachments.map(attachedPart)].map(asFile);
  if (signal.aborted) return;
  if (command) {
    const { command: name, arguments: rest } = splitCommand(text);
    await client.ask('POST /session/{sessionID}/command', { sessionID, body: { name, text: rest, files } });
  } else {
    const named = mentioned.agents.map(({ name }) => ({ name }));
    // A prompt takes no system text, and an instruction entry at most 256 KB. Our plugin puts this in its place.
    const metadata = system === undefined ? undefined : { [SYSTEM_KEY]: system };
    await client.ask('POST /session/{sessionID}/prompt', {
      sessionID,
      body: { text, files, agents: named, metadata },
    });
  }
}

/** With a title of its own, a session makes no model call for one. */
export async function newSession(client: Client, directory: string): Promise<string> {
  const answer = await client.ask('POST /session', {
    body: { title: 'opencode-eval', location: { directory } },
  });
  return z.object({ data: z.object({ id: z.string() }) }).parse(answer).data.id;
}

function asFile({ url, filename }: FilePart): { uri: string; name: string } {
  return { uri: url, name: filename };
}

/** A session that calls no model tries it. */
async function takesImage(client: Client, directory: string, part: FilePart): Promise<boolean> {
  const sessionID = await newSession(client, directory);
  try {
    await client.ask('POST /session/{sessionID}/prompt', {
      sessionID,
      body: { text: '', files: [asFile(part)], resume: false },
    });
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  } finally {
    await client.ask('DELETE /session/{sessionID}', { sessionID });
  }
}
