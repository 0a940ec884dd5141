export interface ToolCall {
    tool: string;
    sessionID: string;
    agent: string;
    messageID: string;
    /** The calls that `execute` makes have its id. */
    id: string;
    input: unknown;
}
export interface EndedCall extends ToolCall {
    result?: {
        content?: string | {
            text?: string;
        }[];
        output?: unknown;
        metadata?: Record<string, unknown>;
    };
    error?: {
        message: string;
        error?: {
            _tag?: string;
            message?: string;
            feedback?: string;
        };
    };
}
interface ModelRef {
    providerID: string;
    id: string;
}
interface Hooks<Events> {
    hook<Name extends keyof Events>(name: Name, handle: (event: Events[Name]) => unknown): Promise<unknown>;
}
interface Providers {
    update(id: string, change: (entry: object) => void): void;
    models: {
        update(provider: string, id: string, change: (entry: object) => void): void;
    };
}
interface Agent {
    permissions: {
        action: string;
        resource: string;
        effect: string;
    }[];
}
interface Agents {
    list(): {
        id: string;
    }[];
    update(id: string, change: (agent: Agent) => void): void;
}
export interface Context {
    location: {
        directory: string;
    };
    agent: {
        get(request: {
            agentID: string;
        }): Promise<{
            data: Agent;
        }>;
        transform(change: (agents: Agents) => void): Promise<unknown>;
    };
    provider: {
        transform(change: (providers: Providers) => void): Promise<unknown>;
    };
    shell: Hooks<{
        'create.before': {
            shell: string;
        };
    }>;
    tool: Hooks<{
        'execute.before': ToolCall;
        'execute.after': EndedCall;
    }> & {
        list(): Promise<{
            id: string;
            name: string;
            options?: {
                codemode?: boolean;
                namespace?: string;
                permission?: string;
            };
        }[]>;
    };
    session: Hooks<{
        prompt: {
            sessionID: string;
        };
        context: {
            sessionID: string;
            system: {
                text: string;
            }[];
        };
        'model.request': {
            sessionID: string;
            model: ModelRef;
            kind: string;
        };
    }> & {
        get(request: {
            sessionID: string;
        }): Promise<{
            model?: ModelRef;
        }>;
        switchModel(request: {
            sessionID: string;
            model: ModelRef;
        }): Promise<unknown>;
    };
}
/** A transform that is added then comes after those of the project's config. */
export declare function atFirstPrompt({ session }: Context, work: () => Promise<unknown>): Promise<void>;
export {};
