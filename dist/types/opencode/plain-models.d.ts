import type { Usage } from '../timeline/recording.js';
import type { Host } from './host.js';
export interface PlainRequest {
    model: string;
    system: string;
    prompt: string;
    timeoutMs: number;
    signal: AbortSignal;
    onUsage(usage: Usage): void;
}
/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export declare class PlainModels {
    private readonly host;
    readonly directory: string;
    constructor(host: Host, directory: string, providerFiles: Record<string, string>);
    ask(request: PlainRequest): Promise<string>;
}
