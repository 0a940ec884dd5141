import type { OpencodeClient } from '@opencode-ai/sdk/v2/client';
import { InputError } from '../../../input/problem.js';
import type { ServerLog } from './log.js';
export type Client = OpencodeClient;
/** A request that OpenCode answered with an error. */
export declare class Refusal extends InputError {
    readonly path: string | undefined;
    constructor(message: string, path: string | undefined);
}
/** Node's own fetch gives up after 300 s, which a slash command can outlast, and may go through a proxy. */
export declare function patientFetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
/** The SDK is slow to load, so it loads while the server boots. */
export declare function createClient(url: Promise<string>, password: string, log: ServerLog): Promise<Client>;
/** The data of an SDK call, or its failure as an error. */
export declare function answerOf<T>(call: Promise<{
    data?: T;
    error?: unknown;
}>): Promise<T>;
