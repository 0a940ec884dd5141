import type { SessionListener } from '../../session.js';
import { type Client } from '../server/client.js';
import type { ServerEvent } from '../server/events.js';
import type { CallLedger } from './call-ledger.js';
export type Request = ServerEvent & {
    type: 'permission.asked' | 'question.asked';
};
/** Has the listener answer a permission request or a question. Never `always`: that would outlast the trial. */
export declare function answer(event: Request, { client, directory }: {
    client: Client;
    directory: string;
}, listener: SessionListener, ledger: CallLedger): Promise<void>;
