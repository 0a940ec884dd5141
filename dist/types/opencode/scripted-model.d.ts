import type { IncomingMessage } from 'node:http';
import type { DirectorySetup } from './bridge.js';
export interface ScriptCall {
    tool: string;
    args: Record<string, unknown>;
    /** For `task`: what the subagent's model replies. */
    script?: ScriptStep[] | undefined;
}
/** One reply of the model `scripted`. */
export interface ScriptStep {
    say?: string | undefined;
    calls: ScriptCall[];
}
export declare function scriptedSetup(baseURL: string): DirectorySetup['scripted'];
export declare function scriptedModelFor(script: readonly ScriptStep[]): string;
/** Plays a case's `script` in the wire format of OpenAI's chat completions, one step for each request. */
export declare class ScriptedModel {
    private readonly players;
    private calls;
    play(sessionId: string, script: readonly ScriptStep[]): void;
    forget(sessionId: string): void;
    reply(request: IncomingMessage): Promise<string>;
    private playerFor;
}
