import * as z from 'zod';
import type { Layout } from '../../project/layout.js';
import type { ServerLog } from '../../server/log.js';
import type { Client } from '../client.js';
import type { ConfigText } from './config-text.js';
import { type Finding } from './findings.js';
import { type Source } from './sources.js';
declare const plugin: z.ZodPipe<z.ZodObject<{
    id: z.ZodDefault<z.ZodString>;
    source: z.ZodObject<{
        path: z.ZodOptional<z.ZodString>;
        target: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
    state: z.ZodObject<{
        status: z.ZodString;
        error: z.ZodDefault<z.ZodString>;
        ref: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodTransform<{
    status: string;
    error: string;
    ref?: string | undefined;
    id: string;
    target: string | undefined;
}, {
    id: string;
    source: {
        path?: string | undefined;
        target?: string | undefined;
    };
    state: {
        status: string;
        error: string;
        ref?: string | undefined;
    };
}>>;
/** `target` is a package or an absolute path. One of OpenCode's own has none. */
export type Plugin = z.infer<typeof plugin>;
export declare function listPlugins(client: Client, directory: string): Promise<Plugin[]>;
/** Those that run: packages, and absolute entry files. */
export declare function projectPlugins(plugins: Plugin[]): string[];
export declare function isConfined(plugins: Plugin[]): boolean;
interface Project {
    layout: Layout;
    sources: Source[];
    configs: ConfigText[];
}
export declare function pluginFindings(plugins: Plugin[], project: Project, log: ServerLog): Promise<Finding[]>;
export {};
