import * as z from 'zod';
export declare const tokens: z.ZodObject<{
    input: z.ZodNumber;
    output: z.ZodNumber;
    reasoning: z.ZodNumber;
    cacheRead: z.ZodNumber;
    cacheWrite: z.ZodNumber;
}, z.core.$strip>;
export declare const usage: z.ZodObject<{
    cost: z.ZodNullable<z.ZodNumber>;
    tokens: z.ZodObject<{
        input: z.ZodNumber;
        output: z.ZodNumber;
        reasoning: z.ZodNumber;
        cacheRead: z.ZodNumber;
        cacheWrite: z.ZodNumber;
    }, z.core.$strip>;
}, z.core.$strip>;
declare const fileChange: z.ZodObject<{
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
}, z.core.$strip>;
/** A file that a command's verdict rests on, and that the agent changed. `task` is a script or a target in it. */
declare const editedCheck: z.ZodObject<{
    path: z.ZodString;
    deleted: z.ZodBoolean;
    task: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
/** What the workspace held afterwards, for the files and commands that the case names. */
declare const observations: z.ZodObject<{
    files: z.ZodRecord<z.ZodString, z.ZodObject<{
        exists: z.ZodBoolean;
        content: z.ZodOptional<z.ZodString>;
        truncated: z.ZodOptional<z.ZodBoolean>;
        unread: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
    globs: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodArray<z.ZodString>>>;
    commands: z.ZodArray<z.ZodObject<{
        command: z.ZodString;
        exitCode: z.ZodNullable<z.ZodNumber>;
        output: z.ZodString;
        edited: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            deleted: z.ZodBoolean;
            task: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
/** All that is known of one session. Rules are pure functions of it. */
export declare const recording: z.ZodObject<{
    cost: z.ZodNullable<z.ZodNumber>;
    tokens: z.ZodObject<{
        input: z.ZodNumber;
        output: z.ZodNumber;
        reasoning: z.ZodNumber;
        cacheRead: z.ZodNumber;
        cacheWrite: z.ZodNumber;
    }, z.core.$strip>;
    source: z.ZodEnum<{
        live: "live";
        export: "export";
    }>;
    holds: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        text: "text";
        permissions: "permissions";
        subagents: "subagents";
        fileChanges: "fileChanges";
        tokens: "tokens";
    }>>>;
    sanitised: z.ZodOptional<z.ZodBoolean>;
    redacted: z.ZodOptional<z.ZodBoolean>;
    timeline: z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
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
    }, z.core.$strip>], "type">>;
    fileChanges: z.ZodArray<z.ZodObject<{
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
    }, z.core.$strip>>;
    snapshots: z.ZodOptional<z.ZodBoolean>;
    observed: z.ZodOptional<z.ZodObject<{
        files: z.ZodRecord<z.ZodString, z.ZodObject<{
            exists: z.ZodBoolean;
            content: z.ZodOptional<z.ZodString>;
            truncated: z.ZodOptional<z.ZodBoolean>;
            unread: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strip>>;
        globs: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodArray<z.ZodString>>>;
        commands: z.ZodArray<z.ZodObject<{
            command: z.ZodString;
            exitCode: z.ZodNullable<z.ZodNumber>;
            output: z.ZodString;
            edited: z.ZodOptional<z.ZodArray<z.ZodObject<{
                path: z.ZodString;
                deleted: z.ZodBoolean;
                task: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    directory: z.ZodOptional<z.ZodString>;
    links: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    agent: z.ZodOptional<z.ZodString>;
    model: z.ZodOptional<z.ZodString>;
    modelOverridden: z.ZodOptional<z.ZodBoolean>;
    durationMs: z.ZodNumber;
    leastCost: z.ZodOptional<z.ZodNumber>;
    stopped: z.ZodOptional<z.ZodEnum<{
        timeout: "timeout";
        violation: "violation";
        limit: "limit";
        "no-response": "no-response";
    }>>;
    answeredBy: z.ZodOptional<z.ZodEnum<{
        strategy: "strategy";
        "simulated-user": "simulated-user";
    }>>;
    withheld: z.ZodOptional<z.ZodEnum<{
        offer: "offer";
        "follow-up-off": "follow-up-off";
        "max-turns": "max-turns";
        "nothing-undone": "nothing-undone";
        "forbidden-work": "forbidden-work";
        "user-done": "user-done";
    }>>;
}, z.core.$strip>;
export type Tokens = z.infer<typeof tokens>;
export type Usage = z.infer<typeof usage>;
export type FileChange = z.infer<typeof fileChange>;
export type EditedCheck = z.infer<typeof editedCheck>;
export type Observations = z.infer<typeof observations>;
export type Recording = z.infer<typeof recording>;
export {};
