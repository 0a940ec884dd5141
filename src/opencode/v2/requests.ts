import { answerPermission } from '../live/permissions.js';
import type { SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';
import { inOurNames } from '../vocabulary.js';
import { type Client, NotFound } from './client.js';
import type { EventOf } from './events.js';

const NO_ANSWER = 'Nobody is there to answer this.';

/** Has the listener answer a permission request or a form. */
export async function answer(
  event: EventOf<'permission.asked' | 'form.created'>,
  client: Client,
  listener: SessionListener,
  ledger: CallLedger,
): Promise<void> {
  if (event.type === 'form.created') return void (await unlessGone(answerForm(event, client, listener)));
  const { id, sessionID, action, resources: patterns, source } = event;
  const permission = inOurNames({ tool: action, args: {} }).tool;
  const asked = { id, sessionId: sessionID, permission, patterns, givenId: source?.id };
  await answerPermission(asked, listener, ledger, (message) => {
    const body = { decision: message === undefined ? ('once' as const) : ('reject' as const), message };
    const route = 'POST /session/{sessionID}/permission/{requestID}/reply';
    return unlessGone(client.ask(route, { sessionID, requestID: id, body }));
  });
}

/** MCP servers and plugins have forms too, for which a case has no answers. */
async function answerForm(
  { id: formID, sessionID, metadata, fields }: EventOf<'form.created'>,
  client: Client,
  listener: SessionListener,
): Promise<unknown> {
  const questions = fields.map(({ description = '', title, type, options, custom }) => ({
    question: description,
    header: title,
    options,
    multiple: type === 'multiselect',
    custom,
  }));
  const answers = metadata?.kind === 'question' ? await listener.onQuestion?.(questions) : undefined;
  if (!answers)
    return client.ask('DELETE /session/{sessionID}/form/{formID}', { sessionID, formID, message: NO_ANSWER });
  const given = fields.flatMap(({ key, type }, index) => {
    const chosen = answers[index] ?? [];
    return chosen.length === 0 ? [] : [[key, type === 'multiselect' ? chosen : chosen.join(', ')]];
  });
  const body = { answer: Object.fromEntries(given) };
  return client.ask('POST /session/{sessionID}/form/{formID}/reply', { sessionID, formID, body });
}

function unlessGone(reply: Promise<unknown>): Promise<boolean> {
  return reply.then(
    () => true,
    (error: unknown) => (error instanceof NotFound ? false : Promise.reject(error)),
  );
}
