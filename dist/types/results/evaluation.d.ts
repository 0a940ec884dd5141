import * as z from 'zod';
export declare const severity: z.ZodEnum<{
    error: "error";
    warning: "warning";
    info: "info";
}>;
export declare const check: z.ZodObject<{
    name: z.ZodString;
    passed: z.ZodBoolean;
    weight: z.ZodNumber;
    detail: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export declare const violation: z.ZodObject<{
    type: z.ZodString;
    severity: z.ZodEnum<{
        error: "error";
        warning: "warning";
        info: "info";
    }>;
    message: z.ZodString;
    timestamp: z.ZodNumber;
    evidence: z.ZodOptional<z.ZodUnknown>;
    eventIndex: z.ZodOptional<z.ZodNumber>;
    call: z.ZodOptional<z.ZodString>;
    expected: z.ZodOptional<z.ZodBoolean>;
    deed: z.ZodOptional<z.ZodBoolean>;
    lacks: z.ZodOptional<z.ZodString>;
    restates: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        checks: "checks";
        reason: "reason";
        violations: "violations";
    }>>>;
}, z.core.$strip>;
export declare const evidence: z.ZodObject<{
    type: z.ZodString;
    description: z.ZodString;
    data: z.ZodOptional<z.ZodUnknown>;
    timestamp: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export declare const evaluation: z.ZodObject<{
    evaluator: z.ZodString;
    status: z.ZodEnum<{
        error: "error";
        failed: "failed";
        passed: "passed";
        skipped: "skipped";
    }>;
    passed: z.ZodBoolean;
    score: z.ZodNullable<z.ZodNumber>;
    checks: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        passed: z.ZodBoolean;
        weight: z.ZodNumber;
        detail: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    violations: z.ZodArray<z.ZodObject<{
        type: z.ZodString;
        severity: z.ZodEnum<{
            error: "error";
            warning: "warning";
            info: "info";
        }>;
        message: z.ZodString;
        timestamp: z.ZodNumber;
        evidence: z.ZodOptional<z.ZodUnknown>;
        eventIndex: z.ZodOptional<z.ZodNumber>;
        call: z.ZodOptional<z.ZodString>;
        expected: z.ZodOptional<z.ZodBoolean>;
        deed: z.ZodOptional<z.ZodBoolean>;
        lacks: z.ZodOptional<z.ZodString>;
        restates: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            checks: "checks";
            reason: "reason";
            violations: "violations";
        }>>>;
    }, z.core.$strip>>;
    evidence: z.ZodArray<z.ZodObject<{
        type: z.ZodString;
        description: z.ZodString;
        data: z.ZodOptional<z.ZodUnknown>;
        timestamp: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    weight: z.ZodOptional<z.ZodNumber>;
    reason: z.ZodOptional<z.ZodString>;
    vetoed: z.ZodOptional<z.ZodBoolean>;
    needsJudgeModel: z.ZodOptional<z.ZodBoolean>;
    unasked: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>;
export type Severity = z.infer<typeof severity>;
export type Check = z.infer<typeof check>;
export type Violation = z.infer<typeof violation>;
export type Evidence = z.infer<typeof evidence>;
export type Evaluation = z.infer<typeof evaluation>;
