import type { OpencodeClient } from '@opencode-ai/sdk/v2/client';
import type { ServerLog } from '../server/log.js';
export type Client = OpencodeClient;
/** The SDK is slow to load, so it loads while the server boots. */
export declare function createClient(url: Promise<string>, password: string, log: ServerLog): Promise<Client>;
/** The data of an SDK call, or its failure as an error. */
export declare function answerOf<T>(call: Promise<{
    data?: T;
    error?: unknown;
}>): Promise<T>;
