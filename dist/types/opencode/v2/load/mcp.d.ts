import * as z from 'zod';
import type { Client } from '../client.js';
import { type Source } from './sources.js';
declare const server: z.ZodPipe<z.ZodObject<{
    name: z.ZodString;
    status: z.ZodObject<{
        status: z.ZodString;
        error: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodTransform<{
    status: string;
    error?: string | undefined;
    name: string;
}, {
    name: string;
    status: {
        status: string;
        error?: string | undefined;
    };
}>>;
export type Server = z.infer<typeof server>;
export declare function listServers(client: Client, directory: string): Promise<Server[]>;
/** A first prompt would not wait for them. OpenCode itself gives up on one that hangs. */
export declare function awaitServers(client: Client, directory: string): Promise<Server[]>;
export declare function serverFailures(servers: Server[], sources: Source[]): string[];
export {};
