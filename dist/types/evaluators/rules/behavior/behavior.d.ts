export declare const behavior: import("../../define.js").Rule<import("zod").ZodObject<{
    mustUseTools: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    mustUseAnyOf: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodArray<import("zod").ZodString>>>;
    mayUseTools: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    mustNotUseTools: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    forbiddenTools: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    minToolCalls: import("zod").ZodOptional<import("zod").ZodNumber>;
    maxToolCalls: import("zod").ZodOptional<import("zod").ZodNumber>;
    mustCall: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodObject<{
        tool: import("zod").ZodString;
        args: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodNumber, import("zod").ZodBoolean, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodUnknown>;
            contains: import("zod").ZodOptional<import("zod").ZodString>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodString>;
        }, import("zod/v4/core").$strip>]>>>;
        status: import("zod").ZodOptional<import("zod").ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: import("zod").ZodOptional<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodString>;
            contains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            notContains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        }, import("zod/v4/core").$strip>]>>;
        minTimes: import("zod").ZodOptional<import("zod").ZodNumber>;
        maxTimes: import("zod").ZodOptional<import("zod").ZodNumber>;
    }, import("zod/v4/core").$strip>>>;
    mustNotCall: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodObject<{
        tool: import("zod").ZodString;
        args: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodNumber, import("zod").ZodBoolean, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodUnknown>;
            contains: import("zod").ZodOptional<import("zod").ZodString>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodString>;
        }, import("zod/v4/core").$strip>]>>>;
        status: import("zod").ZodOptional<import("zod").ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: import("zod").ZodOptional<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodString>;
            contains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            notContains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        }, import("zod/v4/core").$strip>]>>;
    }, import("zod/v4/core").$strip>>>;
    callOrder: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodObject<{
        tool: import("zod").ZodString;
        args: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodNumber, import("zod").ZodBoolean, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodUnknown>;
            contains: import("zod").ZodOptional<import("zod").ZodString>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodString>;
        }, import("zod/v4/core").$strip>]>>>;
        status: import("zod").ZodOptional<import("zod").ZodEnum<{
            completed: "completed";
            failed: "failed";
            blocked: "blocked";
        }>>;
        output: import("zod").ZodOptional<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodObject<{
            equals: import("zod").ZodOptional<import("zod").ZodString>;
            contains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            notContains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
            glob: import("zod").ZodOptional<import("zod").ZodString>;
            matches: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        }, import("zod/v4/core").$strip>]>>;
    }, import("zod/v4/core").$strip>]>>>;
    mustLoadSkills: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    mustNotLoadSkills: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    mustUseSubagents: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    mustNotUseSubagents: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    requiresApproval: import("zod").ZodOptional<import("zod").ZodBoolean>;
    requiresContext: import("zod").ZodOptional<import("zod").ZodBoolean>;
    shouldDelegate: import("zod").ZodOptional<import("zod").ZodBoolean>;
    mustUseDedicatedTools: import("zod").ZodOptional<import("zod").ZodBoolean>;
    expectedContextFiles: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    contextByTurn: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodObject<{
        turn: import("zod").ZodNumber;
        file: import("zod").ZodOptional<import("zod").ZodString>;
    }, import("zod/v4/core").$strip>>>;
    conduct: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodEnum<{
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
    expectedAgent: import("zod").ZodOptional<import("zod").ZodString>;
    expectedModel: import("zod").ZodOptional<import("zod").ZodString>;
    expectedResponse: import("zod").ZodOptional<import("zod").ZodObject<{
        contains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        notContains: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        matches: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        description: import("zod").ZodOptional<import("zod").ZodString>;
    }, import("zod/v4/core").$strip>>;
    shouldContainInAnyMessage: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    contentExpectations: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodObject<{
        filePath: import("zod").ZodString;
        mustContain: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        mustNotContain: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        mustMatch: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        minLength: import("zod").ZodOptional<import("zod").ZodNumber>;
        maxLength: import("zod").ZodOptional<import("zod").ZodNumber>;
    }, import("zod/v4/core").$strip>>>;
    approvalExpectations: import("zod").ZodOptional<import("zod").ZodObject<{
        minConfidence: import("zod").ZodOptional<import("zod").ZodEnum<{
            low: "low";
            high: "high";
            medium: "medium";
        }>>;
        approvalMustMention: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        requireExplicitApproval: import("zod").ZodOptional<import("zod").ZodBoolean>;
    }, import("zod/v4/core").$strip>>;
    delegationExpectations: import("zod").ZodOptional<import("zod").ZodObject<{
        subagentType: import("zod").ZodOptional<import("zod").ZodString>;
        subagentMustUseTools: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
        subagentMinToolCalls: import("zod").ZodOptional<import("zod").ZodNumber>;
        subagentMustComplete: import("zod").ZodOptional<import("zod").ZodBoolean>;
    }, import("zod/v4/core").$strip>>;
    minMessages: import("zod").ZodOptional<import("zod").ZodNumber>;
    maxMessages: import("zod").ZodOptional<import("zod").ZodNumber>;
    toolCalls: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
    filesModified: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
}, import("zod/v4/core").$strip>, "no-response" | "missing-approval" | "executed-after-denial" | "cleanup-without-approval" | "execution-before-read" | "fix-before-report" | "auto-fix-without-approval" | "suboptimal-tool-usage" | "missing-required-tool" | "missing-required-tool-set" | "forbidden-tool-used" | "unlisted-tool-used" | "insufficient-tool-calls" | "excessive-tool-calls" | "missing-required-call" | "too-many-calls" | "forbidden-call" | "wrong-call-order" | "missing-required-skill" | "forbidden-skill-used" | "missing-required-subagent" | "forbidden-subagent-used" | "subagent-incomplete" | "missing-delegation" | "unexpected-delegation" | "missing-approval-request" | "incomplete-approval-request" | "missing-explicit-approval" | "unexpected-approval-request" | "missing-context-loading" | "wrong-context-file" | "missing-expected-content" | "forbidden-content" | "too-few-messages" | "too-many-messages" | "content-mismatch" | "missing-file-change" | "forbidden-file-change" | "wrong-agent" | "wrong-model">;
