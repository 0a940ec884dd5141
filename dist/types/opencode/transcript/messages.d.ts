import * as z from 'zod';
import type { ToolCallEvent } from '../../timeline/events.js';
export declare const sessionError: z.ZodObject<{
    name: z.ZodString;
    data: z.ZodOptional<z.ZodObject<{
        message: z.ZodOptional<z.ZodString>;
        statusCode: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const messageInfo: z.ZodObject<{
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
declare const toolPart: z.ZodObject<{
    type: z.ZodLiteral<"tool">;
    id: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        providerExecuted: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>>;
    callID: z.ZodString;
    tool: z.ZodString;
    state: z.ZodObject<{
        status: z.ZodEnum<{
            error: "error";
            completed: "completed";
            running: "running";
            pending: "pending";
        }>;
        input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        output: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodString>;
        metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        time: z.ZodOptional<z.ZodObject<{
            start: z.ZodNumber;
            end: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
}, z.core.$strip>;
export declare const messagePart: z.ZodUnion<readonly [z.ZodDiscriminatedUnion<readonly [z.ZodObject<{
    type: z.ZodLiteral<"text">;
    text: z.ZodString;
    synthetic: z.ZodOptional<z.ZodBoolean>;
    ignored: z.ZodOptional<z.ZodBoolean>;
    time: z.ZodOptional<z.ZodObject<{
        start: z.ZodOptional<z.ZodNumber>;
        end: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"reasoning">;
    text: z.ZodCatch<z.ZodString>;
    time: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        start: z.ZodOptional<z.ZodNumber>;
        end: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"tool">;
    id: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        providerExecuted: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>>;
    callID: z.ZodString;
    tool: z.ZodString;
    state: z.ZodObject<{
        status: z.ZodEnum<{
            error: "error";
            completed: "completed";
            running: "running";
            pending: "pending";
        }>;
        input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        output: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodString>;
        metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        time: z.ZodOptional<z.ZodObject<{
            start: z.ZodNumber;
            end: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"subtask">;
    prompt: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"patch">;
    files: z.ZodCatch<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"file">;
    url: z.ZodCatch<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"compaction" | "step-start" | "step-finish">;
    overflow: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
}, z.core.$strip>], "type">, z.ZodPipe<z.ZodObject<{
    type: z.ZodString;
}, z.core.$strip>, z.ZodTransform<{
    type: "other";
}, {
    type: string;
}>>]>;
/** A message as the server and `opencode export` give it, cut down to what a timeline needs. */
export declare const sessionMessage: z.ZodObject<{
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
    parts: z.ZodArray<z.ZodUnion<readonly [z.ZodDiscriminatedUnion<readonly [z.ZodObject<{
        type: z.ZodLiteral<"text">;
        text: z.ZodString;
        synthetic: z.ZodOptional<z.ZodBoolean>;
        ignored: z.ZodOptional<z.ZodBoolean>;
        time: z.ZodOptional<z.ZodObject<{
            start: z.ZodOptional<z.ZodNumber>;
            end: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"reasoning">;
        text: z.ZodCatch<z.ZodString>;
        time: z.ZodCatch<z.ZodOptional<z.ZodObject<{
            start: z.ZodOptional<z.ZodNumber>;
            end: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"tool">;
        id: z.ZodCatch<z.ZodOptional<z.ZodString>>;
        metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
            providerExecuted: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>>;
        callID: z.ZodString;
        tool: z.ZodString;
        state: z.ZodObject<{
            status: z.ZodEnum<{
                error: "error";
                completed: "completed";
                running: "running";
                pending: "pending";
            }>;
            input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            output: z.ZodOptional<z.ZodString>;
            error: z.ZodOptional<z.ZodString>;
            metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            time: z.ZodOptional<z.ZodObject<{
                start: z.ZodNumber;
                end: z.ZodOptional<z.ZodNumber>;
            }, z.core.$strip>>;
        }, z.core.$strip>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"subtask">;
        prompt: z.ZodString;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"patch">;
        files: z.ZodCatch<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"file">;
        url: z.ZodCatch<z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"compaction" | "step-start" | "step-finish">;
        overflow: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
    }, z.core.$strip>], "type">, z.ZodPipe<z.ZodObject<{
        type: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<{
        type: "other";
    }, {
        type: string;
    }>>]>>;
}, z.core.$strip>;
export type SessionError = z.infer<typeof sessionError>;
export type MessageInfo = z.infer<typeof messageInfo> & {
    /** It stands for a command, and no model wrote it. */
    isMadeUp?: boolean;
};
export type MessagePart = Exclude<z.infer<typeof messagePart>, {
    type: 'tool';
}> | ToolPart;
export type ToolPart = z.infer<typeof toolPart> & {
    /** What OpenCode 2 says outright. OpenCode 1 leaves it to be read from the error. */
    known?: Partial<Pick<ToolCallEvent['data'], 'status' | 'knownParameters' | 'wrapper' | 'endedAt'>>;
    /** The id of the call whose code made it. */
    within?: string;
};
export interface SessionMessage {
    info: MessageInfo;
    parts: MessagePart[];
}
/** It is OpenCode's prompt for a summary, after the provider refused the session as too long. */
export declare function followsOverflow(message: SessionMessage | undefined): boolean;
export declare function describeError({ name, data }: SessionError): string;
export declare function modelOf(info: Pick<MessageInfo, 'model' | 'providerID' | 'modelID'>): string | undefined;
export {};
