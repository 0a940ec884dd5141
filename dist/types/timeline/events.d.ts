import * as z from 'zod';
import { type Reading } from './reading.js';
declare const userMessage: z.ZodObject<{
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
}, z.core.$strip>;
declare const assistantMessage: z.ZodObject<{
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
}, z.core.$strip>;
declare const toolCall: z.ZodObject<{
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
}, z.core.$strip>;
declare const patch: z.ZodObject<{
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
}, z.core.$strip>;
declare const approvalRequest: z.ZodObject<{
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
}, z.core.$strip>;
declare const approvalResponse: z.ZodObject<{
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
}, z.core.$strip>;
/** A call's own permission request and reply come before it; its subagent's events and its patch come after. */
export declare const timelineEvent: z.ZodDiscriminatedUnion<[z.ZodObject<{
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
}, z.core.$strip>], "type">;
export type TimelineEvent = z.infer<typeof timelineEvent>;
export type UserMessageEvent = z.infer<typeof userMessage>;
export type AssistantMessageEvent = z.infer<typeof assistantMessage>;
export type ToolCallEvent = z.infer<typeof toolCall>;
export type PatchEvent = z.infer<typeof patch>;
export type ApprovalRequestEvent = z.infer<typeof approvalRequest>;
export type ApprovalResponseEvent = z.infer<typeof approvalResponse>;
export declare function isAside({ type }: TimelineEvent): boolean;
export declare function readingsOf({ data }: TimelineEvent): Reading[];
export declare function readingOf(event: TimelineEvent, about: Reading['about'], position?: number): Reading | undefined;
export declare function withReadings(event: TimelineEvent, further: readonly Reading[]): TimelineEvent;
export {};
