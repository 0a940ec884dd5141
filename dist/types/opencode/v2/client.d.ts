import * as z from 'zod';
import { Refusal } from '../faults.js';
import type { ServerLog } from '../server/log.js';
import type { Requests } from './api.js';
export declare class NotFound extends Refusal {
}
/** OpenCode 2 has no client package of its own number, so requests go by its OpenAPI description. */
export declare class Client {
    private readonly url;
    private readonly password;
    private readonly log;
    constructor(url: string, password: string, log: ServerLog);
    /** The answer as it came, for the caller to parse. */
    ask<Route extends keyof Requests>(route: Route, request: Requests[Route], signal?: AbortSignal): Promise<unknown>;
    /** The `data` of a route that lists what a directory has. */
    list<Item>(route: `GET /${string}` & keyof Requests, directory: string, item: z.ZodType<Item>): Promise<Item[]>;
    /** Rejects with `Refusal` for an error. */
    open<Route extends keyof Requests>(route: Route, request: Requests[Route], signal?: AbortSignal): Promise<Response>;
    describe(): Promise<unknown>;
    private errorFor;
    private fetch;
}
