import * as z from 'zod';
declare const firstAgent: z.ZodObject<{
    name: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    mode: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    model: z.ZodCatch<z.ZodOptional<z.ZodUnion<readonly [z.ZodPipe<z.ZodString, z.ZodTransform<string, string>>, z.ZodPipe<z.ZodObject<{
        providerID: z.ZodString;
        model: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<string, {
        providerID: string;
        model: string;
    }>>]>>>;
    agent: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    color: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    hidden: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
    disable: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
}, z.core.$strip>;
export type DefinitionKeys = z.infer<typeof firstAgent>;
/** Of an agent, a command or a skill. */
export declare const definitionKeys: z.ZodType<DefinitionKeys>;
declare const firstProvider: z.ZodObject<{
    env: z.ZodCatch<z.ZodOptional<z.ZodArray<z.ZodString>>>;
    models: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    npm: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    api: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    options: z.ZodCatch<z.ZodObject<{
        apiKey: z.ZodCatch<z.ZodOptional<z.ZodString>>;
        baseURL: z.ZodCatch<z.ZodOptional<z.ZodString>>;
        resourceName: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    }, z.core.$loose>>;
}, z.core.$loose>;
/** In version 1's names. Keys that we do not read are kept. */
export type ProviderEntry = z.infer<typeof firstProvider>;
declare const configFile: z.ZodPipe<z.ZodObject<{
    formatter: z.ZodOptional<z.ZodUnknown>;
    lsp: z.ZodOptional<z.ZodUnknown>;
    shell: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    model: z.ZodCatch<z.ZodOptional<z.ZodUnion<readonly [z.ZodPipe<z.ZodString, z.ZodTransform<string, string>>, z.ZodPipe<z.ZodObject<{
        providerID: z.ZodString;
        model: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<string, {
        providerID: string;
        model: string;
    }>>]>>>;
    default_agent: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    instructions: z.ZodCatch<z.ZodArray<z.ZodString>>;
    plugin: z.ZodCatch<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodPipe<z.ZodTuple<[z.ZodString], z.ZodUnknown>, z.ZodTransform<string, [string, ...unknown[]]>>]>>>;
    plugins: z.ZodCatch<z.ZodArray<z.ZodCatch<z.ZodUnion<readonly [z.ZodString, z.ZodPipe<z.ZodObject<{
        package: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<string, {
        package: string;
    }>>]>>>>;
    skills: z.ZodCatch<z.ZodUnion<readonly [z.ZodArray<z.ZodString>, z.ZodPipe<z.ZodObject<{
        paths: z.ZodCatch<z.ZodArray<z.ZodString>>;
        urls: z.ZodCatch<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>, z.ZodTransform<any[], {
        paths: string[];
        urls: string[];
    }>>]>>;
    mcp: z.ZodPipe<z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>, z.ZodTransform<Record<string, {
        command: string[];
        isOff: boolean | undefined;
    }>, Record<string, unknown>>>;
    agent: z.ZodType<Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>, unknown>>;
    agents: z.ZodType<Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>, unknown>>;
    provider: z.ZodType<Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>, unknown>>;
    providers: z.ZodType<Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>, unknown>>;
    reference: z.ZodType<Record<string, {
        path?: string | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        path?: string | undefined;
    }>, unknown>>;
    references: z.ZodType<Record<string, {
        path?: string | undefined;
    }>, unknown, z.core.$ZodTypeInternals<Record<string, {
        path?: string | undefined;
    }>, unknown>>;
}, z.core.$strip>, z.ZodTransform<{
    /** Packages and paths. The two keys look for a folder's entry file in different ways. */
    plugins: ({
        name: string;
        key: "plugin";
    } | {
        name: string;
        key: "plugins";
    })[];
    /** Paths and URLs. */
    skills: string[];
    agents: {
        [x: string]: {
            name?: string | undefined;
            mode?: string | undefined;
            model?: string | undefined;
            agent?: string | undefined;
            color?: string | undefined;
            hidden?: boolean | undefined;
            disable?: boolean | undefined;
        };
    };
    providers: {
        [x: string]: {
            [x: string]: unknown;
            models: Record<string, unknown>;
            options: {
                [x: string]: unknown;
                apiKey?: string | undefined;
                baseURL?: string | undefined;
                resourceName?: string | undefined;
            };
            env?: string[] | undefined;
            npm?: string | undefined;
            api?: string | undefined;
        };
    };
    /** One with no path is a repository. */
    references: ({
        path?: string | undefined;
    } | {
        path?: string | undefined;
    })[];
    instructions: string[];
    mcp: Record<string, {
        command: string[];
        isOff: boolean | undefined;
    }>;
    formatter?: unknown;
    lsp?: unknown;
    shell?: string | undefined;
    model?: string | undefined;
    default_agent?: string | undefined;
}, {
    instructions: string[];
    plugin: string[];
    plugins: string[];
    skills: any[] | string[];
    mcp: Record<string, {
        command: string[];
        isOff: boolean | undefined;
    }>;
    agent: Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>;
    agents: Record<string, {
        name?: string | undefined;
        mode?: string | undefined;
        model?: string | undefined;
        agent?: string | undefined;
        color?: string | undefined;
        hidden?: boolean | undefined;
        disable?: boolean | undefined;
    }>;
    provider: Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>;
    providers: Record<string, {
        [x: string]: unknown;
        models: Record<string, unknown>;
        options: {
            [x: string]: unknown;
            apiKey?: string | undefined;
            baseURL?: string | undefined;
            resourceName?: string | undefined;
        };
        env?: string[] | undefined;
        npm?: string | undefined;
        api?: string | undefined;
    }>;
    reference: Record<string, {
        path?: string | undefined;
    }>;
    references: Record<string, {
        path?: string | undefined;
    }>;
    formatter?: unknown;
    lsp?: unknown;
    shell?: string | undefined;
    model?: string | undefined;
    default_agent?: string | undefined;
}>>;
export type ConfigShape = z.infer<typeof configFile>;
export declare function readConfigShape(text: string): ConfigShape;
export {};
