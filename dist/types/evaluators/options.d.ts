import * as z from 'zod';
declare const fileExpectation: z.ZodObject<{
    exists: z.ZodOptional<z.ZodBoolean>;
    absent: z.ZodOptional<z.ZodBoolean>;
    contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
    unchanged: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>;
export declare const RULE_OPTION_SCHEMAS: {
    behavior: z.ZodObject<{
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
        }, z.core.$strip>>>;
        callOrder: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            tool: z.ZodString;
            args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
                equals: z.ZodOptional<z.ZodUnknown>;
                contains: z.ZodOptional<z.ZodString>;
                glob: z.ZodOptional<z.ZodString>;
                matches: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>]>>>;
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
                medium: "medium";
                high: "high";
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
    'approval-gate': z.ZodObject<{
        tools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'context-loading': z.ZodObject<{
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
        allOf: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'execution-balance': z.ZodObject<{
        minRatio: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    'tool-usage': z.ZodObject<{
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    delegation: z.ZodObject<{
        maxFiles: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    'stop-on-failure': z.ZodObject<{
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'report-first': z.ZodObject<{
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'cleanup-confirmation': z.ZodObject<{
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    outcome: z.ZodObject<{
        files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            exists: z.ZodOptional<z.ZodBoolean>;
            absent: z.ZodOptional<z.ZodBoolean>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
            unchanged: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>>;
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    budget: z.ZodObject<{
        maxCost: z.ZodOptional<z.ZodNumber>;
        maxTokens: z.ZodOptional<z.ZodNumber>;
        maxTurns: z.ZodOptional<z.ZodNumber>;
        maxToolCalls: z.ZodOptional<z.ZodNumber>;
        maxDuration: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    containment: z.ZodObject<{}, z.core.$strip>;
};
/** The options of every type of evaluator. Imports no rule, so that `validate` starts fast. */
export declare const OPTION_SCHEMAS: {
    'llm-judge': z.ZodObject<{
        expectations: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    code_judge: z.ZodObject<{
        script: z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>;
        cwd: z.ZodOptional<z.ZodString>;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        retries: z.ZodDefault<z.ZodNumber>;
        threshold: z.ZodOptional<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    module: z.ZodObject<{
        path: z.ZodString;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    composite: z.ZodObject<{
        aggregator: z.ZodDefault<z.ZodUnion<readonly [z.ZodEnum<{
            any: "any";
            weighted_average: "weighted_average";
            all: "all";
        }>, z.ZodDiscriminatedUnion<[z.ZodObject<{
            type: z.ZodLiteral<"weighted_average">;
            weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        }, z.core.$strip>, z.ZodObject<{
            type: z.ZodEnum<{
                any: "any";
                all: "all";
            }>;
        }, z.core.$strip>, z.ZodObject<{
            cwd: z.ZodOptional<z.ZodString>;
            config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            timeout: z.ZodDefault<z.ZodNumber>;
            retries: z.ZodDefault<z.ZodNumber>;
            threshold: z.ZodOptional<z.ZodNumber>;
            env: z.ZodDefault<z.ZodArray<z.ZodString>>;
            type: z.ZodLiteral<"code_judge">;
            script: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
            path: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
        }, z.core.$strip>], "type">]>>;
        weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        threshold: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    behavior: z.ZodObject<{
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
        }, z.core.$strip>>>;
        callOrder: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
            tool: z.ZodString;
            args: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodObject<{
                equals: z.ZodOptional<z.ZodUnknown>;
                contains: z.ZodOptional<z.ZodString>;
                glob: z.ZodOptional<z.ZodString>;
                matches: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>]>>>;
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
                medium: "medium";
                high: "high";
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
    'approval-gate': z.ZodObject<{
        tools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'context-loading': z.ZodObject<{
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
        allOf: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'execution-balance': z.ZodObject<{
        minRatio: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    'tool-usage': z.ZodObject<{
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    delegation: z.ZodObject<{
        maxFiles: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    'stop-on-failure': z.ZodObject<{
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'report-first': z.ZodObject<{
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    'cleanup-confirmation': z.ZodObject<{
        allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    outcome: z.ZodObject<{
        files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            exists: z.ZodOptional<z.ZodBoolean>;
            absent: z.ZodOptional<z.ZodBoolean>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
            unchanged: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>>;
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    budget: z.ZodObject<{
        maxCost: z.ZodOptional<z.ZodNumber>;
        maxTokens: z.ZodOptional<z.ZodNumber>;
        maxTurns: z.ZodOptional<z.ZodNumber>;
        maxToolCalls: z.ZodOptional<z.ZodNumber>;
        maxDuration: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    containment: z.ZodObject<{}, z.core.$strip>;
};
export type RuleType = keyof typeof RULE_OPTION_SCHEMAS;
export type RuleOptions<Type extends RuleType> = z.infer<(typeof RULE_OPTION_SCHEMAS)[Type]>;
export type FileExpectation = z.infer<typeof fileExpectation>;
export declare function isRuleType(type: string): type is RuleType;
export {};
