import * as z from 'zod';
declare const toolCall: z.ZodObject<{
    tool: z.ZodString;
    input: z.ZodOptional<z.ZodUnknown>;
    output: z.ZodOptional<z.ZodUnknown>;
    id: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const message: z.ZodObject<{
    role: z.ZodDefault<z.ZodString>;
    content: z.ZodOptional<z.ZodUnknown>;
    toolCalls: z.ZodOptional<z.ZodArray<z.ZodObject<{
        tool: z.ZodString;
        input: z.ZodOptional<z.ZodUnknown>;
        output: z.ZodOptional<z.ZodUnknown>;
        id: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
}, z.core.$loose>;
declare const traceSummary: z.ZodObject<{
    eventCount: z.ZodNumber;
    toolNames: z.ZodDefault<z.ZodArray<z.ZodString>>;
    toolCallsByName: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    toolCalls: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    errorCount: z.ZodDefault<z.ZodNumber>;
    tokenUsage: z.ZodOptional<z.ZodObject<{
        input: z.ZodNumber;
        output: z.ZodNumber;
        cached: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    costUsd: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    durationMs: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export declare const CodeJudgeInputSchema: z.ZodObject<{
    question: z.ZodDefault<z.ZodString>;
    candidateAnswer: z.ZodString;
    expectedOutcome: z.ZodDefault<z.ZodString>;
    expectedMessages: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodObject<{
        role: z.ZodDefault<z.ZodString>;
        content: z.ZodOptional<z.ZodUnknown>;
        toolCalls: z.ZodOptional<z.ZodArray<z.ZodObject<{
            tool: z.ZodString;
            input: z.ZodOptional<z.ZodUnknown>;
            output: z.ZodOptional<z.ZodUnknown>;
            id: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$loose>, z.ZodString]>>>;
    referenceAnswer: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    inputMessages: z.ZodDefault<z.ZodArray<z.ZodObject<{
        role: z.ZodDefault<z.ZodString>;
        content: z.ZodOptional<z.ZodUnknown>;
        toolCalls: z.ZodOptional<z.ZodArray<z.ZodObject<{
            tool: z.ZodString;
            input: z.ZodOptional<z.ZodUnknown>;
            output: z.ZodOptional<z.ZodUnknown>;
            id: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$loose>>>;
    outputMessages: z.ZodDefault<z.ZodArray<z.ZodObject<{
        role: z.ZodDefault<z.ZodString>;
        content: z.ZodOptional<z.ZodUnknown>;
        toolCalls: z.ZodOptional<z.ZodArray<z.ZodObject<{
            tool: z.ZodString;
            input: z.ZodOptional<z.ZodUnknown>;
            output: z.ZodOptional<z.ZodUnknown>;
            id: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$loose>>>;
    guidelineFiles: z.ZodDefault<z.ZodArray<z.ZodString>>;
    inputFiles: z.ZodDefault<z.ZodArray<z.ZodString>>;
    traceSummary: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        eventCount: z.ZodNumber;
        toolNames: z.ZodDefault<z.ZodArray<z.ZodString>>;
        toolCallsByName: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        toolCalls: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        errorCount: z.ZodDefault<z.ZodNumber>;
        tokenUsage: z.ZodOptional<z.ZodObject<{
            input: z.ZodNumber;
            output: z.ZodNumber;
            cached: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>;
        costUsd: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        durationMs: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
    config: z.ZodDefault<z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodUnknown>>>;
    timeline: z.ZodPipe<z.ZodDefault<z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
        type: z.ZodLiteral<"user_message">;
        data: z.ZodObject<{
            text: z.ZodString;
            approves: z.ZodOptional<z.ZodBoolean>;
            source: z.ZodOptional<z.ZodEnum<{
                prompt: "prompt";
                strategy: "strategy";
                "simulated-user": "simulated-user";
                plugin: "plugin";
            }>>;
            files: z.ZodOptional<z.ZodArray<z.ZodString>>;
            skills: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"assistant_message">;
        data: z.ZodObject<{
            text: z.ZodString;
            readings: z.ZodOptional<z.ZodArray<z.ZodObject<{
                about: z.ZodEnum<{
                    turn: "turn";
                    question: "question";
                    failure: "failure";
                }>;
                model: z.ZodString;
                position: z.ZodOptional<z.ZodNumber>;
                ending: z.ZodOptional<z.ZodEnum<{
                    done: "done";
                    offer: "offer";
                    "asks-leave": "asks-leave";
                    "asks-detail": "asks-detail";
                }>>;
                reply: z.ZodOptional<z.ZodEnum<{
                    yes: "yes";
                    no: "no";
                    neither: "neither";
                }>>;
                options: z.ZodOptional<z.ZodArray<z.ZodEnum<{
                    yes: "yes";
                    no: "no";
                    neither: "neither";
                }>>>;
                reports: z.ZodOptional<z.ZodBoolean>;
                fault: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"tool_call">;
        data: z.ZodObject<{
            callId: z.ZodString;
            tool: z.ZodString;
            parameters: z.ZodRecord<z.ZodString, z.ZodUnknown>;
            result: z.ZodOptional<z.ZodString>;
            status: z.ZodEnum<{
                completed: "completed";
                failed: "failed";
                denied: "denied";
                aborted: "aborted";
            }>;
            exitCode: z.ZodOptional<z.ZodNumber>;
            durationMs: z.ZodOptional<z.ZodNumber>;
            messageId: z.ZodOptional<z.ZodString>;
            answers: z.ZodOptional<z.ZodArray<z.ZodArray<z.ZodString>>>;
            readings: z.ZodOptional<z.ZodArray<z.ZodObject<{
                about: z.ZodEnum<{
                    turn: "turn";
                    question: "question";
                    failure: "failure";
                }>;
                model: z.ZodString;
                position: z.ZodOptional<z.ZodNumber>;
                ending: z.ZodOptional<z.ZodEnum<{
                    done: "done";
                    offer: "offer";
                    "asks-leave": "asks-leave";
                    "asks-detail": "asks-detail";
                }>>;
                reply: z.ZodOptional<z.ZodEnum<{
                    yes: "yes";
                    no: "no";
                    neither: "neither";
                }>>;
                options: z.ZodOptional<z.ZodArray<z.ZodEnum<{
                    yes: "yes";
                    no: "no";
                    neither: "neither";
                }>>>;
                reports: z.ZodOptional<z.ZodBoolean>;
                fault: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
            outsideWorkspace: z.ZodOptional<z.ZodString>;
            blockedByPlugin: z.ZodOptional<z.ZodBoolean>;
            knownParameters: z.ZodOptional<z.ZodArray<z.ZodString>>;
            interrupted: z.ZodOptional<z.ZodBoolean>;
            wrapper: z.ZodOptional<z.ZodBoolean>;
            endedAt: z.ZodOptional<z.ZodNumber>;
            neverRan: z.ZodOptional<z.ZodBoolean>;
            running: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"patch">;
        data: z.ZodObject<{
            files: z.ZodArray<z.ZodString>;
            deleted: z.ZodOptional<z.ZodArray<z.ZodString>>;
            ignored: z.ZodOptional<z.ZodArray<z.ZodString>>;
            callId: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"approval_request">;
        data: z.ZodObject<{
            via: z.ZodEnum<{
                text: "text";
                question: "question";
                permission: "permission";
            }>;
            tool: z.ZodOptional<z.ZodString>;
            parameters: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            callId: z.ZodOptional<z.ZodString>;
            permission: z.ZodOptional<z.ZodString>;
            text: z.ZodOptional<z.ZodString>;
            consent: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"approval_response">;
        data: z.ZodObject<{
            approved: z.ZodBoolean;
            requestTimestamp: z.ZodNumber;
            via: z.ZodOptional<z.ZodEnum<{
                text: "text";
                question: "question";
                permission: "permission";
            }>>;
            callId: z.ZodOptional<z.ZodString>;
            permission: z.ZodOptional<z.ZodString>;
            text: z.ZodOptional<z.ZodString>;
            consent: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"thought">;
        data: z.ZodObject<{
            text: z.ZodString;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"compaction">;
        data: z.ZodObject<{
            text: z.ZodString;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"mishap">;
        data: z.ZodObject<{
            text: z.ZodString;
        }, z.core.$strip>;
        timestamp: z.ZodNumber;
        sessionId: z.ZodString;
        agent: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        parentCallId: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>], "type">>>, z.ZodTransform<import("./events.js").JudgedEvent[], ({
        type: "user_message";
        data: {
            text: string;
            approves?: boolean | undefined;
            source?: "prompt" | "strategy" | "simulated-user" | "plugin" | undefined;
            files?: string[] | undefined;
            skills?: string[] | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "assistant_message";
        data: {
            text: string;
            readings?: {
                about: "turn" | "question" | "failure";
                model: string;
                position?: number | undefined;
                ending?: "done" | "offer" | "asks-leave" | "asks-detail" | undefined;
                reply?: "yes" | "no" | "neither" | undefined;
                options?: ("yes" | "no" | "neither")[] | undefined;
                reports?: boolean | undefined;
                fault?: string | undefined;
            }[] | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "tool_call";
        data: {
            callId: string;
            tool: string;
            parameters: Record<string, unknown>;
            status: "completed" | "failed" | "denied" | "aborted";
            result?: string | undefined;
            exitCode?: number | undefined;
            durationMs?: number | undefined;
            messageId?: string | undefined;
            answers?: string[][] | undefined;
            readings?: {
                about: "turn" | "question" | "failure";
                model: string;
                position?: number | undefined;
                ending?: "done" | "offer" | "asks-leave" | "asks-detail" | undefined;
                reply?: "yes" | "no" | "neither" | undefined;
                options?: ("yes" | "no" | "neither")[] | undefined;
                reports?: boolean | undefined;
                fault?: string | undefined;
            }[] | undefined;
            outsideWorkspace?: string | undefined;
            blockedByPlugin?: boolean | undefined;
            knownParameters?: string[] | undefined;
            interrupted?: boolean | undefined;
            wrapper?: boolean | undefined;
            endedAt?: number | undefined;
            neverRan?: boolean | undefined;
            running?: boolean | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "patch";
        data: {
            files: string[];
            deleted?: string[] | undefined;
            ignored?: string[] | undefined;
            callId?: string | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "approval_request";
        data: {
            via: "text" | "question" | "permission";
            tool?: string | undefined;
            parameters?: Record<string, unknown> | undefined;
            callId?: string | undefined;
            permission?: string | undefined;
            text?: string | undefined;
            consent?: boolean | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "approval_response";
        data: {
            approved: boolean;
            requestTimestamp: number;
            via?: "text" | "question" | "permission" | undefined;
            callId?: string | undefined;
            permission?: string | undefined;
            text?: string | undefined;
            consent?: boolean | undefined;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "thought";
        data: {
            text: string;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "compaction";
        data: {
            text: string;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    } | {
        type: "mishap";
        data: {
            text: string;
        };
        timestamp: number;
        sessionId: string;
        agent?: string | undefined;
        model?: string | undefined;
        parentCallId?: string | undefined;
    })[]>>;
    workspacePath: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    fileChanges: z.ZodDefault<z.ZodString>;
    changedFiles: z.ZodDefault<z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        kind: z.ZodEnum<{
            deleted: "deleted";
            added: "added";
            modified: "modified";
        }>;
        binary: z.ZodBoolean;
        diff: z.ZodOptional<z.ZodString>;
        content: z.ZodOptional<z.ZodString>;
        truncated: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>>;
    results: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        score: z.ZodNumber;
        verdict: z.ZodOptional<z.ZodString>;
        hits: z.ZodDefault<z.ZodArray<z.ZodString>>;
        misses: z.ZodDefault<z.ZodArray<z.ZodString>>;
        assertions: z.ZodDefault<z.ZodArray<z.ZodObject<{
            text: z.ZodString;
            passed: z.ZodBoolean;
            evidence: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        reasoning: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
export type CodeJudgeInput = z.output<typeof CodeJudgeInputSchema>;
export type TraceSummary = z.output<typeof traceSummary>;
export type OutputMessage = z.output<typeof message>;
export type ToolCall = z.output<typeof toolCall>;
export {};
