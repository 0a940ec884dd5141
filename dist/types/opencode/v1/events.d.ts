import * as z from 'zod';
import type { Client } from './client.js';
export declare const permissionRequest: z.ZodObject<{
    id: z.ZodString;
    sessionID: z.ZodString;
    permission: z.ZodString;
    patterns: z.ZodArray<z.ZodString>;
    tool: z.ZodOptional<z.ZodObject<{
        callID: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const questionRequest: z.ZodObject<{
    id: z.ZodString;
    sessionID: z.ZodString;
    questions: z.ZodArray<z.ZodObject<{
        question: z.ZodString;
        header: z.ZodOptional<z.ZodString>;
        options: z.ZodDefault<z.ZodArray<z.ZodObject<{
            label: z.ZodString;
            description: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        multiple: z.ZodOptional<z.ZodBoolean>;
        custom: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const identifiedPart: z.ZodPipe<z.ZodObject<{
    id: z.ZodString;
    sessionID: z.ZodString;
    messageID: z.ZodString;
}, z.core.$loose>, z.ZodTransform<{
    id: string;
    sessionID: string;
    messageID: string;
    content: {
        type: "other";
    } | {
        type: "text";
        text: string;
        synthetic?: boolean | undefined;
        ignored?: boolean | undefined;
        time?: {
            start?: number | undefined;
            end?: number | undefined;
        } | undefined;
    } | {
        type: "reasoning";
        text: string;
        time?: {
            start?: number | undefined;
            end?: number | undefined;
        } | undefined;
    } | {
        type: "tool";
        callID: string;
        tool: string;
        state: {
            status: "error" | "completed" | "running" | "pending";
            input: Record<string, unknown>;
            output?: string | undefined;
            error?: string | undefined;
            metadata?: Record<string, unknown> | undefined;
            time?: {
                start: number;
                end?: number | undefined;
            } | undefined;
        };
        id?: string | undefined;
        metadata?: {
            providerExecuted?: boolean | undefined;
        } | undefined;
    } | {
        type: "subtask";
        prompt: string;
    } | {
        type: "patch";
        files: string[];
    } | {
        type: "file";
        url: string;
    } | {
        type: "compaction" | "step-start" | "step-finish";
        overflow?: boolean | undefined;
    };
}, {
    [x: string]: unknown;
    id: string;
    sessionID: string;
    messageID: string;
}>>;
declare const PROPERTIES: {
    'session.created': z.ZodObject<{
        info: z.ZodObject<{
            id: z.ZodString;
            parentID: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'session.status': z.ZodObject<{
        sessionID: z.ZodString;
        status: z.ZodObject<{
            type: z.ZodString;
            attempt: z.ZodDefault<z.ZodNumber>;
            message: z.ZodDefault<z.ZodString>;
            next: z.ZodDefault<z.ZodNumber>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'session.error': z.ZodObject<{
        sessionID: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodObject<{
            name: z.ZodString;
            data: z.ZodOptional<z.ZodObject<{
                message: z.ZodOptional<z.ZodString>;
                statusCode: z.ZodOptional<z.ZodNumber>;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    'message.updated': z.ZodObject<{
        info: z.ZodObject<{
            id: z.ZodString;
            sessionID: z.ZodString;
            role: z.ZodEnum<{
                user: "user";
                assistant: "assistant";
            }>;
            time: z.ZodObject<{
                created: z.ZodNumber;
                completed: z.ZodOptional<z.ZodNumber>;
            }, z.core.$strip>;
            agent: z.ZodOptional<z.ZodString>;
            mode: z.ZodOptional<z.ZodString>;
            providerID: z.ZodOptional<z.ZodString>;
            modelID: z.ZodOptional<z.ZodString>;
            model: z.ZodOptional<z.ZodObject<{
                providerID: z.ZodString;
                modelID: z.ZodString;
            }, z.core.$strip>>;
            path: z.ZodOptional<z.ZodObject<{
                cwd: z.ZodString;
                root: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>;
            cost: z.ZodOptional<z.ZodNumber>;
            tokens: z.ZodOptional<z.ZodObject<{
                input: z.ZodNumber;
                output: z.ZodNumber;
                reasoning: z.ZodOptional<z.ZodNumber>;
                cache: z.ZodOptional<z.ZodObject<{
                    read: z.ZodNumber;
                    write: z.ZodNumber;
                }, z.core.$strip>>;
            }, z.core.$strip>>;
            error: z.ZodOptional<z.ZodObject<{
                name: z.ZodString;
                data: z.ZodOptional<z.ZodObject<{
                    message: z.ZodOptional<z.ZodString>;
                    statusCode: z.ZodOptional<z.ZodNumber>;
                }, z.core.$strip>>;
            }, z.core.$strip>>;
            finish: z.ZodCatch<z.ZodOptional<z.ZodString>>;
            summary: z.ZodOptional<z.ZodUnknown>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'message.part.updated': z.ZodObject<{
        part: z.ZodPipe<z.ZodObject<{
            id: z.ZodString;
            sessionID: z.ZodString;
            messageID: z.ZodString;
        }, z.core.$loose>, z.ZodTransform<{
            id: string;
            sessionID: string;
            messageID: string;
            content: {
                type: "other";
            } | {
                type: "text";
                text: string;
                synthetic?: boolean | undefined;
                ignored?: boolean | undefined;
                time?: {
                    start?: number | undefined;
                    end?: number | undefined;
                } | undefined;
            } | {
                type: "reasoning";
                text: string;
                time?: {
                    start?: number | undefined;
                    end?: number | undefined;
                } | undefined;
            } | {
                type: "tool";
                callID: string;
                tool: string;
                state: {
                    status: "error" | "completed" | "running" | "pending";
                    input: Record<string, unknown>;
                    output?: string | undefined;
                    error?: string | undefined;
                    metadata?: Record<string, unknown> | undefined;
                    time?: {
                        start: number;
                        end?: number | undefined;
                    } | undefined;
                };
                id?: string | undefined;
                metadata?: {
                    providerExecuted?: boolean | undefined;
                } | undefined;
            } | {
                type: "subtask";
                prompt: string;
            } | {
                type: "patch";
                files: string[];
            } | {
                type: "file";
                url: string;
            } | {
                type: "compaction" | "step-start" | "step-finish";
                overflow?: boolean | undefined;
            };
        }, {
            [x: string]: unknown;
            id: string;
            sessionID: string;
            messageID: string;
        }>>;
    }, z.core.$strip>;
    'permission.asked': z.ZodObject<{
        id: z.ZodString;
        sessionID: z.ZodString;
        permission: z.ZodString;
        patterns: z.ZodArray<z.ZodString>;
        tool: z.ZodOptional<z.ZodObject<{
            callID: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    'question.asked': z.ZodObject<{
        id: z.ZodString;
        sessionID: z.ZodString;
        questions: z.ZodArray<z.ZodObject<{
            question: z.ZodString;
            header: z.ZodOptional<z.ZodString>;
            options: z.ZodDefault<z.ZodArray<z.ZodObject<{
                label: z.ZodString;
                description: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
            multiple: z.ZodOptional<z.ZodBoolean>;
            custom: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
};
type Properties = typeof PROPERTIES;
export type ServerEvent = {
    [Type in keyof Properties]: {
        type: Type;
    } & z.infer<Properties[Type]>;
}[keyof Properties];
export declare function openEvents(client: Client, signal: AbortSignal): AsyncGenerator<ServerEvent | 'connected' | undefined>;
export {};
