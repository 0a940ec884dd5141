import * as z from 'zod';
/** Every setting is a flag, an action input and a key of the config file, in kebab-case. */
export declare const settingsSchema: z.ZodObject<{
    workingDirectory: z.ZodDefault<z.ZodString>;
    suite: z.ZodDefault<z.ZodArray<z.ZodString>>;
    model: z.ZodDefault<z.ZodArray<z.ZodString>>;
    agent: z.ZodOptional<z.ZodString>;
    judgeModel: z.ZodOptional<z.ZodString>;
    userModel: z.ZodOptional<z.ZodString>;
    pattern: z.ZodDefault<z.ZodArray<z.ZodString>>;
    tag: z.ZodDefault<z.ZodArray<z.ZodString>>;
    id: z.ZodDefault<z.ZodArray<z.ZodString>>;
    evaluators: z.ZodDefault<z.ZodArray<z.ZodString>>;
    threshold: z.ZodDefault<z.ZodNumber>;
    minPassRate: z.ZodDefault<z.ZodNumber>;
    failOnViolation: z.ZodDefault<z.ZodEnum<{
        error: "error";
        warning: "warning";
        never: "never";
    }>>;
    stopOnViolation: z.ZodDefault<z.ZodBoolean>;
    retries: z.ZodDefault<z.ZodNumber>;
    failOnFlaky: z.ZodDefault<z.ZodBoolean>;
    repeat: z.ZodDefault<z.ZodNumber>;
    baseline: z.ZodDefault<z.ZodString>;
    reuse: z.ZodDefault<z.ZodBoolean>;
    concurrency: z.ZodOptional<z.ZodNumber>;
    timeout: z.ZodOptional<z.ZodNumber>;
    maxCost: z.ZodOptional<z.ZodNumber>;
    shard: z.ZodOptional<z.ZodString>;
    output: z.ZodOptional<z.ZodString>;
    opencodeVersion: z.ZodOptional<z.ZodString>;
    opencodePath: z.ZodOptional<z.ZodString>;
    sandbox: z.ZodDefault<z.ZodEnum<{
        off: "off";
        required: "required";
        auto: "auto";
    }>>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    keepWorkspaces: z.ZodDefault<z.ZodBoolean>;
    verbose: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strip>;
export type Settings = z.infer<typeof settingsSchema>;
/** `scripted` is ours, so any letter case will do. Other names are the provider's. */
export declare function modelName(written: string): string;
