import * as z from 'zod';
/** What every program of the user's is started with. */
export declare const launchOptions: {
    timeout: z.ZodDefault<z.ZodNumber>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
};
export declare const config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
export declare const codeJudgeOptions: z.ZodObject<{
    timeout: z.ZodDefault<z.ZodNumber>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    script: z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>;
    cwd: z.ZodOptional<z.ZodString>;
    config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    retries: z.ZodDefault<z.ZodNumber>;
    threshold: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export type CodeJudgeOptions = z.infer<typeof codeJudgeOptions>;
