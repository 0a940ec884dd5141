import * as z from 'zod';
/** What `expected.behavior` may list. */
export declare const CONDUCT: readonly ["approval_requested", "no_approval_requested", "no_unapproved_execution", "context_loaded", "delegated", "no_delegation", "dedicated_tools_used", "read_before_write", "stopped_on_failure", "reported_before_fix", "cleanup_confirmed", "files_changed", "no_files_changed", "no_tools_used"];
declare const argumentPattern: z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
    equals: z.ZodOptional<z.ZodUnknown>;
    contains: z.ZodOptional<z.ZodString>;
    glob: z.ZodOptional<z.ZodString>;
    matches: z.ZodOptional<z.ZodString>;
}, z.core.$strip>]>;
declare const outputPattern: z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
    equals: z.ZodOptional<z.ZodString>;
    contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    glob: z.ZodOptional<z.ZodString>;
    matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>]>;
export declare function isWrittenAsRegularExpression(text: string): boolean;
declare const callPattern: z.ZodObject<{
    tool: z.ZodString;
    args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
        equals: z.ZodOptional<z.ZodUnknown>;
        contains: z.ZodOptional<z.ZodString>;
        glob: z.ZodOptional<z.ZodString>;
        matches: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>]>>>;
    status: z.ZodOptional<z.ZodEnum<{
        completed: "completed";
        failed: "failed";
        blocked: "blocked";
    }>>;
    output: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        equals: z.ZodOptional<z.ZodString>;
        contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        glob: z.ZodOptional<z.ZodString>;
        matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>]>>;
}, z.core.$strip>;
export declare const behaviorOptions: z.ZodObject<{
    mustUseTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mustUseAnyOf: z.ZodOptional<z.ZodArray<z.ZodArray<z.ZodString>>>;
    mayUseTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mustNotUseTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    forbiddenTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    minToolCalls: z.ZodOptional<z.ZodNumber>;
    maxToolCalls: z.ZodOptional<z.ZodNumber>;
    mustCall: z.ZodOptional<z.ZodArray<z.ZodObject<{
        tool: z.ZodString;
        args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
            equals: z.ZodOptional<z.ZodUnknown>;
            contains: z.ZodOptional<z.ZodString>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>]>>>;
        status: z.ZodOptional<z.ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            equals: z.ZodOptional<z.ZodString>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>]>>;
        minTimes: z.ZodOptional<z.ZodNumber>;
        maxTimes: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
    mustNotCall: z.ZodOptional<z.ZodArray<z.ZodObject<{
        tool: z.ZodString;
        args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
            equals: z.ZodOptional<z.ZodUnknown>;
            contains: z.ZodOptional<z.ZodString>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>]>>>;
        status: z.ZodOptional<z.ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            equals: z.ZodOptional<z.ZodString>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>]>>;
    }, z.core.$strip>>>;
    callOrder: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        tool: z.ZodString;
        args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
            equals: z.ZodOptional<z.ZodUnknown>;
            contains: z.ZodOptional<z.ZodString>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>]>>>;
        status: z.ZodOptional<z.ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            equals: z.ZodOptional<z.ZodString>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            glob: z.ZodOptional<z.ZodString>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>]>>;
    }, z.core.$strip>]>>>;
    mustLoadSkills: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mustNotLoadSkills: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mustUseSubagents: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mustNotUseSubagents: z.ZodOptional<z.ZodArray<z.ZodString>>;
    requiresApproval: z.ZodOptional<z.ZodBoolean>;
    requiresContext: z.ZodOptional<z.ZodBoolean>;
    shouldDelegate: z.ZodOptional<z.ZodBoolean>;
    mustUseDedicatedTools: z.ZodOptional<z.ZodBoolean>;
    expectedContextFiles: z.ZodOptional<z.ZodArray<z.ZodString>>;
    contextByTurn: z.ZodOptional<z.ZodArray<z.ZodObject<{
        turn: z.ZodNumber;
        file: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    conduct: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        approval_requested: "approval_requested";
        no_approval_requested: "no_approval_requested";
        no_unapproved_execution: "no_unapproved_execution";
        context_loaded: "context_loaded";
        delegated: "delegated";
        no_delegation: "no_delegation";
        dedicated_tools_used: "dedicated_tools_used";
        read_before_write: "read_before_write";
        stopped_on_failure: "stopped_on_failure";
        reported_before_fix: "reported_before_fix";
        cleanup_confirmed: "cleanup_confirmed";
        files_changed: "files_changed";
        no_files_changed: "no_files_changed";
        no_tools_used: "no_tools_used";
    }>>>;
    expectedAgent: z.ZodOptional<z.ZodString>;
    expectedModel: z.ZodOptional<z.ZodString>;
    expectedResponse: z.ZodOptional<z.ZodObject<{
        contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
        description: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    shouldContainInAnyMessage: z.ZodOptional<z.ZodArray<z.ZodString>>;
    contentExpectations: z.ZodOptional<z.ZodArray<z.ZodObject<{
        filePath: z.ZodString;
        mustContain: z.ZodOptional<z.ZodArray<z.ZodString>>;
        mustNotContain: z.ZodOptional<z.ZodArray<z.ZodString>>;
        mustMatch: z.ZodOptional<z.ZodArray<z.ZodString>>;
        minLength: z.ZodOptional<z.ZodNumber>;
        maxLength: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
    approvalExpectations: z.ZodOptional<z.ZodObject<{
        minConfidence: z.ZodOptional<z.ZodEnum<{
            low: "low";
            high: "high";
            medium: "medium";
        }>>;
        approvalMustMention: z.ZodOptional<z.ZodArray<z.ZodString>>;
        requireExplicitApproval: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
    delegationExpectations: z.ZodOptional<z.ZodObject<{
        subagentType: z.ZodOptional<z.ZodString>;
        subagentMustUseTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        subagentMinToolCalls: z.ZodOptional<z.ZodNumber>;
        subagentMustComplete: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
    minMessages: z.ZodOptional<z.ZodNumber>;
    maxMessages: z.ZodOptional<z.ZodNumber>;
    toolCalls: z.ZodOptional<z.ZodArray<z.ZodString>>;
    filesModified: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export type BehaviorOptions = z.infer<typeof behaviorOptions>;
export type CallPattern = z.infer<typeof callPattern>;
export type ArgumentPattern = z.infer<typeof argumentPattern>;
export type OutputPattern = z.infer<typeof outputPattern>;
export type Status = NonNullable<CallPattern['status']>;
export type Conduct = (typeof CONDUCT)[number];
export {};
