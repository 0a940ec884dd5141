import * as z from 'zod';
import type { Agent, Skill } from '../driver.js';
import type { Client } from './client.js';
export declare const BUILT_IN: string[];
export declare const loadedAgent: z.ZodObject<{
    id: z.ZodString;
    system: z.ZodOptional<z.ZodString>;
    model: z.ZodOptional<z.ZodObject<{
        providerID: z.ZodString;
        id: z.ZodString;
        variant: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    mode: z.ZodString;
    hidden: z.ZodBoolean;
    permissions: z.ZodArray<z.ZodObject<{
        action: z.ZodString;
        resource: z.ZodString;
        effect: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
/** The default agent comes first. This request waits until the directory is loaded, and the others do not. */
export declare function listAgents(client: Client, directory: string): Promise<Agent[]>;
export declare function agentOf({ id, model, mode, hidden, permissions }: z.infer<typeof loadedAgent>): Agent;
export declare function listSkills(client: Client, directory: string): Promise<Skill[]>;
