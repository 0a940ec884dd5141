import * as z from 'zod';
/** What a setting decides. Every list of settings is made from these, so a new one is never left out of one. */
export type Role = 'project' | 'selection' | 'shard' | 'play' | 'judge' | 'score' | 'trials' | 'limit' | 'comparison' | 'results' | 'access';
/** Every setting is a flag, an action input and a key of the config file, in kebab-case. */
export declare const settingsSchema: z.ZodObject<{
    workingDirectory: z.ZodDefault<z.ZodString> & {
        roles: "project"[];
    };
    suite: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "selection"[];
    };
    model: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "play"[];
    };
    variant: z.ZodOptional<z.ZodString> & {
        roles: "play"[];
    };
    agent: z.ZodOptional<z.ZodString> & {
        roles: ("selection" | "play")[];
    };
    skills: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: ("play" | "access")[];
    };
    configDir: z.ZodOptional<z.ZodString> & {
        roles: ("play" | "access")[];
    };
    plugins: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: ("play" | "access")[];
    };
    include: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: ("play" | "access")[];
    };
    judgeModel: z.ZodOptional<z.ZodString> & {
        roles: "judge"[];
    };
    userModel: z.ZodOptional<z.ZodString> & {
        roles: ("play" | "judge")[];
    };
    reader: z.ZodDefault<z.ZodEnum<{
        model: "model";
        rules: "rules";
    }>> & {
        roles: ("play" | "judge")[];
    };
    pattern: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "selection"[];
    };
    tag: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "selection"[];
    };
    id: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "selection"[];
    };
    evaluators: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: "score"[];
    };
    threshold: z.ZodDefault<z.ZodNumber> & {
        roles: ("limit" | "score")[];
    };
    minPassRate: z.ZodDefault<z.ZodNumber> & {
        roles: "limit"[];
    };
    failOnViolation: z.ZodDefault<z.ZodEnum<{
        error: "error";
        never: "never";
        warning: "warning";
    }>> & {
        roles: "score"[];
    };
    stopOnViolation: z.ZodDefault<z.ZodBoolean>;
    retries: z.ZodDefault<z.ZodNumber> & {
        roles: "trials"[];
    };
    failOnFlaky: z.ZodDefault<z.ZodBoolean> & {
        roles: "limit"[];
    };
    repeat: z.ZodDefault<z.ZodNumber> & {
        roles: "trials"[];
    };
    baseline: z.ZodDefault<z.ZodString> & {
        roles: "comparison"[];
    };
    reuse: z.ZodDefault<z.ZodBoolean>;
    concurrency: z.ZodOptional<z.ZodNumber>;
    timeout: z.ZodOptional<z.ZodNumber> & {
        roles: "play"[];
    };
    maxCost: z.ZodOptional<z.ZodNumber>;
    shard: z.ZodOptional<z.ZodString> & {
        roles: "shard"[];
    };
    output: z.ZodOptional<z.ZodString> & {
        roles: "results"[];
    };
    opencodeVersion: z.ZodOptional<z.ZodString> & {
        roles: ("play" | "access")[];
    };
    opencodePath: z.ZodOptional<z.ZodString> & {
        roles: "access"[];
    };
    sandbox: z.ZodDefault<z.ZodEnum<{
        off: "off";
        required: "required";
        auto: "auto";
    }>> & {
        roles: "access"[];
    };
    env: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: ("play" | "access")[];
    };
    readable: z.ZodDefault<z.ZodArray<z.ZodString>> & {
        roles: ("play" | "access")[];
    };
    keepWorkspaces: z.ZodDefault<z.ZodBoolean>;
    verbose: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strip>;
export type Settings = z.infer<typeof settingsSchema>;
/** `scripted` is ours, so any letter case will do. Other names are the provider's. */
export declare function modelName(written: string): string;
