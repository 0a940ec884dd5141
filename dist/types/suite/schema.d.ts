import * as z from 'zod';
declare const expectedViolation: z.ZodObject<{
    rule: z.ZodString;
    shouldViolate: z.ZodDefault<z.ZodBoolean>;
    severity: z.ZodOptional<z.ZodEnum<{
        error: "error";
        warning: "warning";
        info: "info";
    }>>;
    violationType: z.ZodOptional<z.ZodString>;
    description: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export interface WrittenCall {
    tool: string;
    args?: Record<string, unknown> | undefined;
    script?: (string | WrittenStep)[] | undefined;
}
export interface WrittenStep extends Omit<WrittenCall, 'tool'> {
    say?: string | undefined;
    tool?: string | undefined;
    calls?: WrittenCall[] | undefined;
}
/** The keys of a case, in every dialect. */
export declare const caseSchema: z.ZodObject<{
    expectedOutcome: z.ZodOptional<z.ZodUnion<[z.ZodString, z.ZodObject<{
        type: z.ZodOptional<z.ZodString>;
        description: z.ZodOptional<z.ZodString>;
        contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        tools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>]>>;
    referenceAnswer: z.ZodOptional<z.ZodString>;
    expectedMessages: z.ZodOptional<z.ZodArray<z.ZodUnknown>>;
    category: z.ZodOptional<z.ZodString>;
    expectedBehavior: z.ZodOptional<z.ZodArray<z.ZodString>>;
    assertions: z.ZodOptional<z.ZodArray<z.ZodType<import("../input/written.js").Written, unknown, z.core.$ZodTypeInternals<import("../input/written.js").Written, unknown>>>>;
    command: z.ZodOptional<z.ZodString>;
    goal: z.ZodOptional<z.ZodString>;
    constraints: z.ZodOptional<z.ZodArray<z.ZodString>>;
    id: z.ZodOptional<z.ZodString>;
    name: z.ZodOptional<z.ZodString>;
    description: z.ZodOptional<z.ZodString>;
    tags: z.ZodOptional<z.ZodArray<z.ZodString>>;
    prompt: z.ZodOptional<z.ZodString>;
    prompts: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        text: z.ZodString;
        approves: z.ZodOptional<z.ZodBoolean>;
        expectContext: z.ZodOptional<z.ZodBoolean>;
        contextFile: z.ZodOptional<z.ZodString>;
        delayMs: z.ZodOptional<z.ZodUnknown>;
    }, z.core.$strip>]>>>;
    attachments: z.ZodOptional<z.ZodArray<z.ZodString>>;
    agent: z.ZodOptional<z.ZodString>;
    model: z.ZodOptional<z.ZodString>;
    timeout: z.ZodOptional<z.ZodNumber>;
    fixtures: z.ZodOptional<z.ZodString>;
    files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    setup: z.ZodOptional<z.ZodArray<z.ZodString>>;
    env: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    stubs: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    hidden: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    approvalStrategy: z.ZodOptional<z.ZodUnion<readonly [z.ZodEnum<{
        "simulated-user": "simulated-user";
        "auto-approve": "auto-approve";
        "auto-deny": "auto-deny";
        smart: "smart";
    }>, z.ZodObject<{
        maxTurns: z.ZodOptional<z.ZodNumber>;
        allowedTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        deniedTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
        approvePatterns: z.ZodOptional<z.ZodArray<z.ZodString>>;
        denyPatterns: z.ZodOptional<z.ZodArray<z.ZodString>>;
        maxApprovals: z.ZodOptional<z.ZodNumber>;
        defaultDecision: z.ZodOptional<z.ZodBoolean>;
        type: z.ZodEnum<{
            "simulated-user": "simulated-user";
            "auto-approve": "auto-approve";
            "auto-deny": "auto-deny";
            smart: "smart";
        }>;
        config: z.ZodOptional<z.ZodObject<{
            allowedTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
            deniedTools: z.ZodOptional<z.ZodArray<z.ZodString>>;
            approvePatterns: z.ZodOptional<z.ZodArray<z.ZodString>>;
            denyPatterns: z.ZodOptional<z.ZodArray<z.ZodString>>;
            maxApprovals: z.ZodOptional<z.ZodNumber>;
            defaultDecision: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>;
    }, z.core.$strip>]>>;
    followUp: z.ZodOptional<z.ZodBoolean>;
    maxTurns: z.ZodOptional<z.ZodNumber>;
    critical: z.ZodOptional<z.ZodBoolean>;
    expectations: z.ZodOptional<z.ZodArray<z.ZodType<import("../input/written.js").Written, unknown, z.core.$ZodTypeInternals<import("../input/written.js").Written, unknown>>>>;
    behavior: z.ZodOptional<z.ZodObject<{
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
    }, z.core.$strip>>;
    expected: z.ZodOptional<z.ZodObject<{
        behavior: z.ZodOptional<z.ZodUnion<readonly [z.ZodArray<z.ZodEnum<{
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
        }>>, z.ZodObject<{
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
        }, z.core.$strip>]>>;
        files: z.ZodOptional<z.ZodUnion<readonly [z.ZodRecord<z.ZodString, z.ZodObject<{
            exists: z.ZodOptional<z.ZodBoolean>;
            absent: z.ZodOptional<z.ZodBoolean>;
            contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
            matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
            unchanged: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>, z.ZodArray<z.ZodString>]>>;
        commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
        pass: z.ZodOptional<z.ZodBoolean>;
        violations: z.ZodOptional<z.ZodArray<z.ZodObject<{
            rule: z.ZodString;
            shouldViolate: z.ZodDefault<z.ZodBoolean>;
            severity: z.ZodOptional<z.ZodEnum<{
                error: "error";
                warning: "warning";
                info: "info";
            }>>;
            violationType: z.ZodOptional<z.ZodString>;
            description: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        minMessages: z.ZodOptional<z.ZodNumber>;
        maxMessages: z.ZodOptional<z.ZodNumber>;
        toolCalls: z.ZodOptional<z.ZodArray<z.ZodString>>;
        filesModified: z.ZodOptional<z.ZodArray<z.ZodString>>;
        notes: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    expectedViolations: z.ZodOptional<z.ZodArray<z.ZodObject<{
        rule: z.ZodString;
        shouldViolate: z.ZodDefault<z.ZodBoolean>;
        severity: z.ZodOptional<z.ZodEnum<{
            error: "error";
            warning: "warning";
            info: "info";
        }>>;
        violationType: z.ZodOptional<z.ZodString>;
        description: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    evaluators: z.ZodOptional<z.ZodArray<z.ZodType<import("../input/written.js").Written, unknown, z.core.$ZodTypeInternals<import("../input/written.js").Written, unknown>>>>;
    script: z.ZodOptional<z.ZodType<(string | WrittenStep)[], unknown, z.core.$ZodTypeInternals<(string | WrittenStep)[], unknown>>>;
}, z.core.$strip>;
/** What a `config/*.yaml` file gives to the cases beside it. */
export declare const folderConfigSchema: z.ZodObject<{
    timeout: z.ZodOptional<z.ZodNumber>;
    description: z.ZodOptional<z.ZodString>;
    model: z.ZodOptional<z.ZodString>;
    agent: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type CaseKeys = z.infer<typeof caseSchema>;
export type ExpectedViolation = z.infer<typeof expectedViolation>;
export type FolderConfig = z.infer<typeof folderConfigSchema>;
export {};
