import * as z from 'zod';
import type { InstanceOptions } from '../driver.js';
import type { ScriptedModel } from './scripted-model.js';
declare const hookRequest: z.ZodDiscriminatedUnion<[z.ZodObject<{
    hook: z.ZodLiteral<"setup">;
    directory: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    messageId: z.ZodString;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"prompt">;
}, z.core.$strip>, z.ZodObject<{
    model: z.ZodString;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"request">;
}, z.core.$strip>, z.ZodObject<{
    paths: z.ZodArray<z.ZodString>;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"saved">;
}, z.core.$strip>, z.ZodObject<{
    tool: z.ZodString;
    within: z.ZodString;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"tried">;
}, z.core.$strip>, z.ZodObject<{
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"script">;
}, z.core.$strip>, z.ZodObject<{
    tool: z.ZodString;
    args: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    written: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    within: z.ZodOptional<z.ZodString>;
    messageId: z.ZodOptional<z.ZodString>;
    callId: z.ZodString;
    serial: z.ZodOptional<z.ZodString>;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"before">;
}, z.core.$strip>, z.ZodObject<{
    tool: z.ZodString;
    args: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    callId: z.ZodString;
    serial: z.ZodOptional<z.ZodString>;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"passed">;
}, z.core.$strip>, z.ZodObject<{
    output: z.ZodString;
    metadata: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    failure: z.ZodOptional<z.ZodEnum<{
        failed: "failed";
        denied: "denied";
        aborted: "aborted";
    }>>;
    callId: z.ZodString;
    serial: z.ZodOptional<z.ZodString>;
    directory: z.ZodString;
    sessionId: z.ZodString;
    hook: z.ZodLiteral<"after">;
}, z.core.$strip>], "hook">;
export type HookRequest = z.infer<typeof hookRequest>;
export type Hook<Name extends HookRequest['hook']> = Extract<HookRequest, {
    hook: Name;
}>;
/** What our plugin changes in a directory's configuration. */
export interface DirectorySetup {
    shell: string;
    tmp: string;
    /** The shell's. */
    home?: string;
    /** No summary may take a prompt's place. `OPENCODE_CONFIG_CONTENT` overrides a config file, but no plugin. */
    neverCompacts?: boolean;
    additions?: InstanceOptions['additions'];
    /** Entries that take the place of the config's own. */
    providers?: Record<string, unknown>;
    /** The address of the model `scripted`, which then takes the place of all others. */
    scriptedAt?: string | undefined;
}
/** The loopback server that OpenCode calls: our plugin for hooks, and its provider for the model `scripted`. */
export declare class Bridge {
    private readonly onHook;
    private readonly model;
    /** The agent's shell can reach loopback, so the address holds a secret. */
    readonly token: string;
    private readonly server;
    /** What `onHook` throws is the error that the agent reads. */
    constructor(onHook: (request: HookRequest) => Promise<unknown>, model: ScriptedModel);
    listen(): Promise<string>;
    close(): void;
    private answer;
}
export {};
