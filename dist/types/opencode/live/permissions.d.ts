import type { PermissionRequest, SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';
export type AskedPermission = Omit<PermissionRequest, 'call'> & {
    givenId: string | undefined;
};
/**
 * Has the listener answer a request. `reply` gets the refusal, or nothing to allow the call once, and resolves
 * with false when the request is gone. Never `always`: that would outlast the trial.
 */
export declare function answerPermission({ givenId, ...asked }: AskedPermission, listener: SessionListener, ledger: CallLedger, reply: (refusal: string | undefined) => Promise<boolean>): Promise<void>;
