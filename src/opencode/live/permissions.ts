import type { PermissionRequest, SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';

export type AskedPermission = Omit<PermissionRequest, 'call'> & { givenId: string | undefined };

/**
 * Has the listener answer a request. `reply` gets the refusal, or nothing to allow the call once, and resolves
 * with false when the request is gone. Never `always`: that would outlast the trial.
 */
export async function answerPermission(
  { givenId, ...asked }: AskedPermission,
  listener: SessionListener,
  ledger: CallLedger,
  reply: (refusal: string | undefined) => Promise<boolean>,
): Promise<void> {
  const { id, sessionId, permission, patterns } = asked;
  const call = givenId === undefined ? undefined : ledger.asking(sessionId, givenId, permission, patterns);
  if (call) call.isAsking = true;
  const refusal = listener.onPermission
    ? await listener.onPermission({ ...asked, call })
    : 'No tools are available.';
  if (!(await reply(refusal))) listener.onPermissionLapsed?.(id);
  else if (call && refusal === undefined) call.isAsking = false;
  if (call && refusal !== undefined) ledger.close(call);
}
