import * as z from 'zod';
export declare const record: z.ZodRecord<z.ZodString, z.ZodUnknown>;
export declare const modelRef: z.ZodObject<{
    providerID: z.ZodString;
    id: z.ZodString;
    variant: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export declare const failure: z.ZodObject<{
    type: z.ZodString;
    message: z.ZodString;
    status: z.ZodOptional<z.ZodNumber>;
    retryAfterMs: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export declare const usage: {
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
};
/** Of its texts. A file in it is left out. */
export declare const toolContent: z.ZodArray<z.ZodObject<{
    text: z.ZodOptional<z.ZodString>;
}, z.core.$strip>>;
declare const toolItem: z.ZodObject<{
    type: z.ZodLiteral<"tool">;
    id: z.ZodString;
    name: z.ZodString;
    executed: z.ZodOptional<z.ZodBoolean>;
    time: z.ZodObject<{
        created: z.ZodNumber;
        ran: z.ZodOptional<z.ZodNumber>;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
    state: z.ZodObject<{
        status: z.ZodEnum<{
            error: "error";
            completed: "completed";
            running: "running";
            streaming: "streaming";
        }>;
        input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        content: z.ZodOptional<z.ZodArray<z.ZodObject<{
            text: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        error: z.ZodOptional<z.ZodObject<{
            type: z.ZodString;
            message: z.ZodString;
            status: z.ZodOptional<z.ZodNumber>;
            retryAfterMs: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>>;
        metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    }, z.core.$strip>;
}, z.core.$strip>;
export declare const prompt: z.ZodObject<{
    text: z.ZodString;
    files: z.ZodOptional<z.ZodArray<z.ZodObject<{
        source: z.ZodOptional<z.ZodObject<{
            uri: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
/** What OpenCode tells a session of its work in the background, among other things. */
export declare const notice: z.ZodObject<{
    text: z.ZodString;
    metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        source: z.ZodOptional<z.ZodString>;
        shellID: z.ZodOptional<z.ZodString>;
        childID: z.ZodOptional<z.ZodString>;
        state: z.ZodOptional<z.ZodString>;
        exit: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
declare const reply: z.ZodObject<{
    type: z.ZodLiteral<"assistant">;
    agent: z.ZodString;
    model: z.ZodObject<{
        providerID: z.ZodString;
        id: z.ZodString;
        variant: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
    content: z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
        type: z.ZodEnum<{
            text: "text";
            reasoning: "reasoning";
        }>;
        text: z.ZodString;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"tool">;
        id: z.ZodString;
        name: z.ZodString;
        executed: z.ZodOptional<z.ZodBoolean>;
        time: z.ZodObject<{
            created: z.ZodNumber;
            ran: z.ZodOptional<z.ZodNumber>;
            completed: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
        state: z.ZodObject<{
            status: z.ZodEnum<{
                error: "error";
                completed: "completed";
                running: "running";
                streaming: "streaming";
            }>;
            input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            content: z.ZodOptional<z.ZodArray<z.ZodObject<{
                text: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
            error: z.ZodOptional<z.ZodObject<{
                type: z.ZodString;
                message: z.ZodString;
                status: z.ZodOptional<z.ZodNumber>;
                retryAfterMs: z.ZodOptional<z.ZodNumber>;
            }, z.core.$strip>>;
            metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        }, z.core.$strip>;
    }, z.core.$strip>], "type">>;
    finish: z.ZodOptional<z.ZodString>;
    error: z.ZodOptional<z.ZodObject<{
        type: z.ZodString;
        message: z.ZodString;
        status: z.ZodOptional<z.ZodNumber>;
        retryAfterMs: z.ZodOptional<z.ZodNumber>;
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
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>;
/** A message as OpenCode 2 stores and exports it, cut down to what a timeline needs. */
export declare const storedMessage: z.ZodPreprocess<z.ZodDiscriminatedUnion<[z.ZodObject<{
    text: z.ZodString;
    files: z.ZodOptional<z.ZodArray<z.ZodObject<{
        source: z.ZodOptional<z.ZodObject<{
            uri: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>>;
    type: z.ZodLiteral<"user">;
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    text: z.ZodString;
    metadata: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        source: z.ZodOptional<z.ZodString>;
        shellID: z.ZodOptional<z.ZodString>;
        childID: z.ZodOptional<z.ZodString>;
        state: z.ZodOptional<z.ZodString>;
        exit: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>>;
    type: z.ZodLiteral<"synthetic">;
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"idle">;
    outcome: z.ZodString;
    error: z.ZodOptional<z.ZodObject<{
        type: z.ZodString;
        message: z.ZodString;
        status: z.ZodOptional<z.ZodNumber>;
        retryAfterMs: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"assistant">;
    agent: z.ZodString;
    model: z.ZodObject<{
        providerID: z.ZodString;
        id: z.ZodString;
        variant: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>;
    content: z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
        type: z.ZodEnum<{
            text: "text";
            reasoning: "reasoning";
        }>;
        text: z.ZodString;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodLiteral<"tool">;
        id: z.ZodString;
        name: z.ZodString;
        executed: z.ZodOptional<z.ZodBoolean>;
        time: z.ZodObject<{
            created: z.ZodNumber;
            ran: z.ZodOptional<z.ZodNumber>;
            completed: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strip>;
        state: z.ZodObject<{
            status: z.ZodEnum<{
                error: "error";
                completed: "completed";
                running: "running";
                streaming: "streaming";
            }>;
            input: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            content: z.ZodOptional<z.ZodArray<z.ZodObject<{
                text: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
            error: z.ZodOptional<z.ZodObject<{
                type: z.ZodString;
                message: z.ZodString;
                status: z.ZodOptional<z.ZodNumber>;
                retryAfterMs: z.ZodOptional<z.ZodNumber>;
            }, z.core.$strip>>;
            metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        }, z.core.$strip>;
    }, z.core.$strip>], "type">>;
    finish: z.ZodOptional<z.ZodString>;
    error: z.ZodOptional<z.ZodObject<{
        type: z.ZodString;
        message: z.ZodString;
        status: z.ZodOptional<z.ZodNumber>;
        retryAfterMs: z.ZodOptional<z.ZodNumber>;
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
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"compaction">;
    model: z.ZodOptional<z.ZodObject<{
        providerID: z.ZodString;
        id: z.ZodString;
        variant: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    summary: z.ZodOptional<z.ZodString>;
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
    id: z.ZodString;
    time: z.ZodObject<{
        created: z.ZodNumber;
        completed: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"other">;
}, z.core.$strip>], "type">, unknown>;
export type StoredMessage = z.infer<typeof storedMessage>;
export type StoredReply = z.infer<typeof reply>;
export type ToolItem = z.infer<typeof toolItem>;
export type Notice = z.infer<typeof notice>;
export type Failure = z.infer<typeof failure>;
export {};
