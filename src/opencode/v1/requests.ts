import { messageOf } from '../../input/problem.js';
import type { SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';
import { answerOf, type Client } from './client.js';
import type { ServerEvent } from './events.js';

export type Request = ServerEvent & { type: 'permission.asked' | 'question.asked' };

/** Has the listener answer a permission request or a question. Never `always`: that would outlast the trial. */
export async function answer(
  event: Request,
  { client, directory }: { client: Client; directory: string },
  listener: SessionListener,
  ledger: CallLedger,
): Promise<void> {
  const request = { requestID: event.id, directory };
  if (event.type === 'question.asked') {
    const answers = await listener.onQuestion?.(event.questions);
    if (answers) await answerOf(client.question.reply({ ...request, answers }));
    else await client.question.reject(request);
    return;
  }
  const { id, sessionID: sessionId, permission, patterns, tool } = event;
  const call = tool && ledger.asking(sessionId, tool.callID, permission, patterns);
  const asked = { id, sessionId, call, permission, patterns };
  if (call) call.isAsking = true;
  const message = listener.onPermission ? await listener.onPermission(asked) : 'No tools are available.';
  const reply = message === undefined ? 'once' : 'reject';
  const { error, response } = await client.permission.reply({ ...request, reply, message });
  if (response?.status === 404) listener.onPermissionLapsed?.(id);
  else if (error !== undefined) throw new Error(`A permission could not be answered: ${messageOf(error)}`);
  else if (call && reply === 'once') call.isAsking = false;
  if (call && reply === 'reject') ledger.close(call);
}
