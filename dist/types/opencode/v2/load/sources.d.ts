import * as z from 'zod';
import type { Entry } from '../../../input/written.js';
import type { Client } from '../client.js';
/** `provider/model#variant`, or its parts. It gives `provider/model`. */
export declare const modelName: z.ZodUnion<readonly [z.ZodPipe<z.ZodString, z.ZodTransform<string, string>>, z.ZodPipe<z.ZodObject<{
    providerID: z.ZodString;
    model: z.ZodString;
}, z.core.$strip>, z.ZodTransform<string, {
    providerID: string;
    model: string;
}>>]>;
declare const source: z.ZodDiscriminatedUnion<[z.ZodObject<{
    type: z.ZodLiteral<"document">;
    path: z.ZodDefault<z.ZodString>;
    info: z.ZodObject<{
        default_agent: z.ZodOptional<z.ZodString>;
        agents: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodObject<{
            system: z.ZodOptional<z.ZodString>;
            disabled: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$loose>>>;
        commands: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown>>>;
        mcp: z.ZodDefault<z.ZodObject<{
            servers: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown>>>;
        }, z.core.$strip>>;
        plugins: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodPipe<z.ZodString, z.ZodTransform<{
            package: string;
            options: undefined;
        }, string>>, z.ZodObject<{
            package: z.ZodString;
            options: z.ZodOptional<z.ZodUnknown>;
        }, z.core.$strip>]>>>;
        instructions: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"directory">;
    path: z.ZodString;
}, z.core.$strip>], "type">;
/** A config as OpenCode took it, in version 2's spelling, or a folder such as `.opencode`. */
export type Source = z.infer<typeof source>;
export type Document = Extract<Source, {
    type: 'document';
}>;
/** In OpenCode's order: a later one wins. A config that it rejected is left out. */
export declare function readSources(client: Client, directory: string): Promise<Source[]>;
export declare const documentsOf: (sources: Source[]) => Document[];
export declare const foldersOf: (sources: Source[]) => string[];
/** The file of an agent or a command. */
export interface Page {
    name: string;
    file: string;
    text: string;
    frontMatter: string;
    entries: Entry[];
    values: Record<string, unknown>;
    body: string;
}
declare const PATTERNS: {
    agent: string[];
    command: string[];
};
export declare function pagesIn(folder: string, kind: keyof typeof PATTERNS): Page[];
export {};
