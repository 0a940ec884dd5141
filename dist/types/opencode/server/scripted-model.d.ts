import type { IncomingMessage } from 'node:http';
import type { ScriptStep } from '../script.js';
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
