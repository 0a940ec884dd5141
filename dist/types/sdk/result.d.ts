import * as z from 'zod';
/** The key under which `defineCodeJudge` prints a score that it clamped. It is text, as JSON has no NaN. */
export declare const GIVEN_SCORE = "unclamped_score";
/** A code judge's result, in every generation of the format, whether it is returned or printed. */
export declare const CodeJudgeResultSchema: z.ZodObject<{
    score: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodPipe<z.ZodCustom<number, number>, z.ZodTransform<number, number>>>, z.ZodTransform<number | undefined, number | null>>>;
    pass: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
    passed: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
    verdict: z.ZodOptional<z.ZodPipe<z.ZodUnknown, z.ZodTransform<string | undefined, unknown>>>;
    hits: z.ZodPipe<z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodUnknown>>>, z.ZodTransform<string[], unknown[] | null | undefined>>;
    misses: z.ZodPipe<z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodUnknown>>>, z.ZodTransform<string[], unknown[] | null | undefined>>;
    assertions: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodArray<z.ZodPipe<z.ZodObject<{
        text: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
        name: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
        passed: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
        pass: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
        evidence: z.ZodOptional<z.ZodUnknown>;
        reason: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
    }, z.core.$loose>, z.ZodTransform<{
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    }, {
        [x: string]: unknown;
        text?: string | undefined;
        name?: string | undefined;
        passed?: boolean | undefined;
        pass?: boolean | undefined;
        evidence?: unknown;
        reason?: string | undefined;
    }>>>>, z.ZodTransform<({
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    })[] | undefined, ({
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    })[] | null>>>;
    checks: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodArray<z.ZodPipe<z.ZodObject<{
        text: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
        name: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
        passed: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
        pass: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodBoolean>, z.ZodTransform<boolean | undefined, boolean | null>>>;
        evidence: z.ZodOptional<z.ZodUnknown>;
        reason: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
    }, z.core.$loose>, z.ZodTransform<{
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    }, {
        [x: string]: unknown;
        text?: string | undefined;
        name?: string | undefined;
        passed?: boolean | undefined;
        pass?: boolean | undefined;
        evidence?: unknown;
        reason?: string | undefined;
    }>>>>, z.ZodTransform<({
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    })[] | undefined, ({
        text: string;
        passed: boolean;
        pass: boolean;
        evidence: string;
        name?: string | undefined;
        reason?: string | undefined;
    } | {
        text: string;
        passed: boolean;
        pass: boolean;
        evidence?: undefined;
        name?: string | undefined;
        reason?: string | undefined;
    })[] | null>>>;
    reasoning: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
    reason: z.ZodOptional<z.ZodPipe<z.ZodNullable<z.ZodString>, z.ZodTransform<string | undefined, string | null>>>;
    details: z.ZodOptional<z.ZodUnknown>;
}, z.core.$strip>;
/** What a judge in TypeScript returns. The schema takes more, as other programs print it. */
export type CodeJudgeResult = {
    score?: number | undefined;
    pass?: boolean | undefined;
    passed?: boolean | undefined;
    verdict?: string | undefined;
    hits?: string[] | undefined;
    misses?: string[] | undefined;
    assertions?: {
        text: string;
        passed: boolean;
        evidence?: string | undefined;
    }[] | undefined;
    checks?: {
        text: string;
        pass: boolean;
        [key: string]: unknown;
    }[] | undefined;
    reasoning?: string | undefined;
    reason?: string | undefined;
    details?: unknown;
};
export type CodeJudgeVerdict = CodeJudgeResult & {
    hits: string[];
    misses: string[];
};
