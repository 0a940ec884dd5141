import type { Usage } from '../timeline/recording.js';
import type { NpmContext } from './install/npm.js';
import type { ProjectConfig } from './project/config.js';
import type { LiveSession, SessionOptions } from './session.js';
export interface DriverRequest {
    /** A folder in which it may make its own for the length of the run. */
    folder: string;
    /** What OpenCode may see of our own environment. */
    environment: Record<string, string>;
    /** False leaves OpenCode with the project's own providers alone. */
    withCatalog: boolean;
    npm: NpmContext;
    /** Marks every process of the run. */
    mark: string;
    onSpawn(pid: number): void;
    /** OpenCode goes on without some part of the project. */
    onProblem(message: string): void;
}
/** OpenCode for the length of a run, whatever its major version. It speaks in the timeline's names for tools. */
export interface Driver {
    /** The server's, which the agent's shell inherits. `PWD` is the folder that it runs in. */
    readonly environment: Record<string, string>;
    /** Values of its own and of the user's logins that no result may hold. */
    readonly secrets: string[];
    /** Folders that it installed, which the agent may read. */
    readonly readable: string[];
    /** By name, those that it reads anew for each request. All other configuration it reads once for a directory. */
    readonly instructionFiles: string[];
    /** Waits for the server. */
    version(): Promise<string>;
    /** How long the server has worked so far, where the system says. */
    busyMs(): number | undefined;
    /** The warnings and errors that it has logged, bounded in size and not redacted. */
    log(): string;
    /** Gives a copy of a project the packages that its plugins import. True when those at `existing` will serve. */
    providePackages(directory: string, existing: string | undefined): Promise<boolean>;
    /** Loads all of a directory now, so that no trial waits for that. Throws `InputError` for a broken project. */
    open(directory: string, options: InstanceOptions): Promise<Instance>;
    /** The project's models, with no tools and nothing else of the project. */
    plainModels(source: ModelSource): PlainModels;
    /** From now on, a session that names no model gets the first of these that its project has. */
    fallBackTo(models: readonly string[]): void;
    stop(): Promise<void>;
}
export interface InstanceOptions {
    shell: string;
    tmp: string;
    /** The shell's. */
    home: string;
    /** The model `scripted` takes the place of all others. */
    scripted: boolean;
    /** The project has plugins, MCP servers or other code of its own. */
    runsPrograms: boolean;
    /** Folders of skills and files of instructions to load as well, from the directory. */
    additions: {
        skills: string[];
        instructions: string[];
    };
}
/** One directory that OpenCode has loaded. */
export interface Instance {
    /** The default agent comes first. */
    readonly agents: Agent[];
    readonly skills: Skill[];
    /** The project's own choice. */
    readonly model: string | undefined;
    readonly offer: ModelOffer;
    /** Without the wait for the server to start. */
    readonly loadingMs: number;
    /** The server that had loaded it is gone. */
    readonly isLost: boolean;
    commands(): Promise<Command[]>;
    inventory(): Promise<Inventory>;
    /** Lends a new session to `use`, and then stops it. Rejects with `ServerLost` or `ProviderFault`. */
    withSession<T>(options: SessionOptions, use: (session: LiveSession) => Promise<T>): Promise<T>;
    /** Frees what OpenCode holds for the directory, its MCP servers included. */
    close(): Promise<void>;
}
export interface Agent {
    name: string;
    model: string | undefined;
    /** It holds only for the agent's own model. */
    variant: string | undefined;
    /** It can be given a task, and with `onlySubagent` a command that names it runs as one. */
    isSubagent: boolean;
    onlySubagent: boolean;
    builtIn: boolean;
    /** OpenCode's prompt does not offer it after `@`. */
    hidden: boolean;
    /** Its rules for the permission `task`, by a glob of subagents. The last that matches decides. */
    delegation: {
        pattern: string;
        denied: boolean;
    }[];
}
export interface Skill {
    name: string;
    /** What a model calls it, where that need not be its name. */
    id?: string;
    /** Undefined for one of OpenCode's own. */
    file: string | undefined;
    /** It has a description, without which no model is told of it. */
    isOffered: boolean;
}
/** What OpenCode took from the project's configuration, by name. */
export interface Inventory {
    /** `written`: with a prompt of its own, or switched off. `garbled`: its front matter was taken for its prompt. */
    agents: {
        name: string;
        state: 'tuned' | 'written' | 'garbled';
    }[];
    commands: string[];
    /** Packages, and absolute files. */
    plugins: string[];
    /** Those that started. */
    mcpServers: string[];
}
export interface Command {
    name: string;
    template: string;
    agent?: string | undefined;
    model?: string | undefined;
    subtask?: boolean | undefined;
    /** As a subtask too, its model comes before its agent's. */
    overridesAgent?: boolean;
}
export interface Model {
    id: string;
    variants: string[];
    /** One of those that OpenCode serves to anyone. */
    isFree: boolean;
}
export interface Provider {
    id: string;
    /** The variables that it reads: for its key, and some also for a region or a project. */
    env: string[];
    /** The values of its keys, where OpenCode tells them. */
    keys: string[];
    /** It has a key or a login, or needs none. */
    hasAccess: boolean;
    /** The config gives it a key that is empty. */
    hasEmptyKey: boolean;
    /** The user has a login for it, which the run must not renew. */
    hasExpiredLogin?: boolean;
    models: Model[];
    /** The one that OpenCode likes best, free ones aside. */
    defaultModel: string | undefined;
}
export interface ModelOffer {
    /** Those that are configured, or of whose variables any is set. In the order in which OpenCode picks a default. */
    providers: Provider[];
    /** By id, the entries that the config and its plugins have for providers. Only the driver reads into them. */
    described: Record<string, unknown>;
    /** The config's `model`, with the variant after its `#`. */
    projectModel?: {
        model: string;
        variant: string | undefined;
    } | undefined;
    /** The project has plugins. */
    hasPlugins: boolean;
    /** With or without a key. Slow, so only for error messages. */
    allProviders(): Promise<Provider[]>;
    /** Waits for the catalog that OpenCode downloads, if it does. That can cost all instances. False when none came. */
    awaitCatalog(): Promise<boolean>;
    /** `awaitCatalog` has brought a catalog that this offer may not be made from. */
    readonly isOutdated: boolean;
}
/** Where helping models get their providers: from the config files, and from what a loaded project has. */
export interface ModelSource {
    config: ProjectConfig;
    offer?: ModelOffer | undefined;
}
export interface PlainRequest {
    model: string;
    system: string;
    prompt: string;
    timeoutMs: number;
    signal: AbortSignal;
    onUsage(usage: Usage): void;
}
export interface PlainModels {
    offer(): Promise<ModelOffer>;
    /** A plugin of the project adds the model's provider, or may log in to it. */
    mayNeedPlugins(model: string): boolean;
    /** The tokens that `system` and `prompt` together may have. */
    room(model: string): Promise<number>;
    /** Resolves with what the model said after its last thought. May reject with `PromptTooLong` or `UnusableReply`. */
    ask(request: PlainRequest): Promise<string>;
}
