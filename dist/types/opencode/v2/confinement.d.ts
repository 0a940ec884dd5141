import type { Hook } from '../server/bridge.js';
import type { SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';
/** Throws the refusal that the agent reads, for a call that OpenCode 2 would let out of the workspace. */
export declare function confine({ tool, args, sessionId, serial }: Hook<'passed'>, { directory, listener }: {
    directory: string;
    listener: SessionListener;
}, ledger: CallLedger): Promise<void>;
