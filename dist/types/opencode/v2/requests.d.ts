import type { SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';
import { type Client } from './client.js';
import type { EventOf } from './events.js';
/** Has the listener answer a permission request or a form. */
export declare function answer(event: EventOf<'permission.asked' | 'form.created'>, client: Client, listener: SessionListener, ledger: CallLedger): Promise<void>;
