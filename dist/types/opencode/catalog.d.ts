import * as z from 'zod';
import { type Client } from './client.js';
declare const provider: z.ZodObject<{
    id: z.ZodString;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    key: z.ZodOptional<z.ZodString>;
    options: z.ZodCatch<z.ZodObject<{
        apiKey: z.ZodOptional<z.ZodString>;
        baseURL: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    models: z.ZodPipe<z.ZodRecord<z.ZodString, z.ZodUnknown>, z.ZodTransform<string[], Record<string, unknown>>>;
}, z.core.$strip>;
export type Provider = z.infer<typeof provider>;
/** What OpenCode offers in one directory. */
export interface Catalog {
    /** The default agent comes first. */
    agents: {
        name: string;
        model: string | undefined;
    }[];
    /** Those that are configured or have a key. */
    providers: Provider[];
    /** The project's own choice. */
    model: string | undefined;
}
export declare function readCatalog(client: Client, directory: string): Promise<Catalog>;
export declare function listCommands(client: Client, directory: string): Promise<string[]>;
/** Every provider that OpenCode knows, with or without a key. Slow, so only for error messages. */
export declare function listAllProviders(client: Client, directory: string): Promise<Provider[]>;
/** Starts the directory's MCP servers, and tells of each that failed. */
export declare function startMcpServers(client: Client, directory: string): Promise<string[]>;
export {};
