import * as z from 'zod';
import type { Client } from './client.js';
import { type StoredMessage } from './messages.js';
export declare const permissionRequest: z.ZodObject<{
    sessionID: z.ZodString;
    id: z.ZodString;
    action: z.ZodString;
    resources: z.ZodArray<z.ZodString>;
    source: z.ZodOptional<z.ZodObject<{
        id: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const form: z.ZodObject<{
    sessionID: z.ZodString;
    id: z.ZodString;
    metadata: z.ZodOptional<z.ZodObject<{
        kind: z.ZodOptional<z.ZodUnknown>;
    }, z.core.$strip>>;
    fields: z.ZodArray<z.ZodObject<{
        key: z.ZodString;
        type: z.ZodString;
        title: z.ZodOptional<z.ZodString>;
        description: z.ZodOptional<z.ZodString>;
        options: z.ZodDefault<z.ZodArray<z.ZodObject<{
            label: z.ZodString;
            description: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        custom: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const inboxItem: z.ZodUnion<readonly [z.ZodObject<{
    type: z.ZodLiteral<"user">;
    payload: z.ZodObject<{
        text: z.ZodString;
        files: z.ZodOptional<z.ZodArray<z.ZodObject<{
            source: z.ZodOptional<z.ZodObject<{
                uri: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"synthetic">;
    payload: z.ZodObject<{
        text: z.ZodString;
        metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
            source: z.ZodOptional<z.ZodString>;
            shellID: z.ZodOptional<z.ZodString>;
            childID: z.ZodOptional<z.ZodString>;
            state: z.ZodOptional<z.ZodString>;
            exit: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodPipe<z.ZodUnknown, z.ZodTransform<{
    type: "other";
}, unknown>>]>;
declare const DATA: {
    'session.created': z.ZodObject<{
        sessionID: z.ZodString;
        parentID: z.ZodOptional<z.ZodString>;
        agent: z.ZodOptional<z.ZodString>;
        title: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
    'session.inbox.enqueued': z.ZodObject<{
        sessionID: z.ZodString;
        inboxID: z.ZodString;
        item: z.ZodUnion<readonly [z.ZodObject<{
            type: z.ZodLiteral<"user">;
            payload: z.ZodObject<{
                text: z.ZodString;
                files: z.ZodOptional<z.ZodArray<z.ZodObject<{
                    source: z.ZodOptional<z.ZodObject<{
                        uri: z.ZodOptional<z.ZodString>;
                    }, z.core.$strip>>;
                }, z.core.$strip>>>;
            }, z.core.$strip>;
        }, z.core.$strip>, z.ZodObject<{
            type: z.ZodLiteral<"synthetic">;
            payload: z.ZodObject<{
                text: z.ZodString;
                metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
                    source: z.ZodOptional<z.ZodString>;
                    shellID: z.ZodOptional<z.ZodString>;
                    childID: z.ZodOptional<z.ZodString>;
                    state: z.ZodOptional<z.ZodString>;
                    exit: z.ZodOptional<z.ZodNumber>;
                }, z.core.$strip>>>;
            }, z.core.$strip>;
        }, z.core.$strip>, z.ZodPipe<z.ZodUnknown, z.ZodTransform<{
            type: "other";
        }, unknown>>]>;
    }, z.core.$strip>;
    'session.inbox.delivered': z.ZodObject<{
        sessionID: z.ZodString;
        inboxID: z.ZodString;
    }, z.core.$strip>;
    'session.inbox.cancelled': z.ZodObject<{
        sessionID: z.ZodString;
        inboxID: z.ZodString;
    }, z.core.$strip>;
    'session.execution.started': z.ZodObject<{
        sessionID: z.ZodString;
    }, z.core.$strip>;
    'session.execution.succeeded': z.ZodObject<{
        sessionID: z.ZodString;
    }, z.core.$strip>;
    'session.execution.interrupted': z.ZodObject<{
        sessionID: z.ZodString;
    }, z.core.$strip>;
    'session.execution.failed': z.ZodObject<{
        sessionID: z.ZodString;
        error: z.ZodObject<{
            type: z.ZodString;
            message: z.ZodString;
            status: z.ZodOptional<z.ZodNumber>;
            retryAfterMs: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'session.retry.scheduled': z.ZodObject<{
        sessionID: z.ZodString;
        attempt: z.ZodNumber;
        at: z.ZodNumber;
        error: z.ZodObject<{
            type: z.ZodString;
            message: z.ZodString;
            status: z.ZodOptional<z.ZodNumber>;
            retryAfterMs: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'session.step.started': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        agent: z.ZodString;
        model: z.ZodObject<{
            providerID: z.ZodString;
            id: z.ZodString;
            variant: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>;
        started: z.ZodNumber;
    }, z.core.$strip>;
    'session.step.ended': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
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
        finish: z.ZodString;
    }, z.core.$strip>;
    'session.step.failed': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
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
        finish: z.ZodDefault<z.ZodString>;
        error: z.ZodObject<{
            type: z.ZodString;
            message: z.ZodString;
            status: z.ZodOptional<z.ZodNumber>;
            retryAfterMs: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    'session.text.started': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        ordinal: z.ZodNumber;
    }, z.core.$strip>;
    'session.text.ended': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        ordinal: z.ZodNumber;
        text: z.ZodString;
    }, z.core.$strip>;
    'session.reasoning.started': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        ordinal: z.ZodNumber;
    }, z.core.$strip>;
    'session.reasoning.ended': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        ordinal: z.ZodNumber;
        text: z.ZodString;
    }, z.core.$strip>;
    'session.tool.input.started': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        id: z.ZodString;
        name: z.ZodString;
    }, z.core.$strip>;
    'session.tool.called': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        id: z.ZodString;
        input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        executed: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>;
    'session.tool.progress': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        id: z.ZodString;
        metadata: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    }, z.core.$strip>;
    'session.tool.success': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        id: z.ZodString;
        content: z.ZodOptional<z.ZodArray<z.ZodObject<{
            text: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        executed: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>;
    'session.tool.failed': z.ZodObject<{
        sessionID: z.ZodString;
        assistantMessageID: z.ZodString;
        id: z.ZodString;
        error: z.ZodObject<{
            type: z.ZodString;
            message: z.ZodString;
            status: z.ZodOptional<z.ZodNumber>;
            retryAfterMs: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
        content: z.ZodOptional<z.ZodArray<z.ZodObject<{
            text: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        executed: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>;
    'session.compaction.started': z.ZodObject<{
        sessionID: z.ZodString;
        inputID: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
    'session.compaction.ended': z.ZodObject<{
        sessionID: z.ZodString;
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
        text: z.ZodString;
        model: z.ZodOptional<z.ZodObject<{
            providerID: z.ZodString;
            id: z.ZodString;
            variant: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    'session.compaction.failed': z.ZodObject<{
        sessionID: z.ZodString;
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
    }, z.core.$strip>;
    'session.moved': z.ZodObject<{
        sessionID: z.ZodString;
    }, z.core.$strip>;
    'permission.asked': z.ZodObject<{
        sessionID: z.ZodString;
        id: z.ZodString;
        action: z.ZodString;
        resources: z.ZodArray<z.ZodString>;
        source: z.ZodOptional<z.ZodObject<{
            id: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    'form.created': z.ZodPipe<z.ZodObject<{
        form: z.ZodObject<{
            sessionID: z.ZodString;
            id: z.ZodString;
            metadata: z.ZodOptional<z.ZodObject<{
                kind: z.ZodOptional<z.ZodUnknown>;
            }, z.core.$strip>>;
            fields: z.ZodArray<z.ZodObject<{
                key: z.ZodString;
                type: z.ZodString;
                title: z.ZodOptional<z.ZodString>;
                description: z.ZodOptional<z.ZodString>;
                options: z.ZodDefault<z.ZodArray<z.ZodObject<{
                    label: z.ZodString;
                    description: z.ZodOptional<z.ZodString>;
                }, z.core.$strip>>>;
                custom: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$strip>>;
        }, z.core.$strip>;
    }, z.core.$strip>, z.ZodTransform<{
        sessionID: string;
        id: string;
        fields: {
            key: string;
            type: string;
            options: {
                label: string;
                description?: string | undefined;
            }[];
            title?: string | undefined;
            description?: string | undefined;
            custom?: boolean | undefined;
        }[];
        metadata?: {
            kind?: unknown;
        } | undefined;
    }, {
        form: {
            sessionID: string;
            id: string;
            fields: {
                key: string;
                type: string;
                options: {
                    label: string;
                    description?: string | undefined;
                }[];
                title?: string | undefined;
                description?: string | undefined;
                custom?: boolean | undefined;
            }[];
            metadata?: {
                kind?: unknown;
            } | undefined;
        };
    }>>;
    'shell.created': z.ZodPipe<z.ZodObject<{
        info: z.ZodObject<{
            file: z.ZodString;
            metadata: z.ZodObject<{
                sessionID: z.ZodDefault<z.ZodString>;
            }, z.core.$strip>;
        }, z.core.$strip>;
    }, z.core.$strip>, z.ZodTransform<{
        sessionID: string;
        file: string;
    }, {
        info: {
            file: string;
            metadata: {
                sessionID: string;
            };
        };
    }>>;
};
type Data = typeof DATA;
export type ServerEvent = {
    [Type in keyof Data]: {
        type: Type;
        eventID: string;
        created: number;
    } & z.infer<Data[Type]>;
}[keyof Data];
export type EventOf<Type extends string> = Extract<ServerEvent, {
    type: Type;
}>;
/** A reply or a summary as OpenCode has stored it so far. It takes the place of the events that were missed. */
export interface StoredEvent {
    type: 'stored';
    sessionID: string;
    message: StoredMessage;
}
export declare function openEvents(client: Client, signal: AbortSignal): AsyncGenerator<ServerEvent | 'connected' | undefined>;
export {};
