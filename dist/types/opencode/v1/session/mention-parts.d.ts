import type { ModelId } from '../../model-name.js';
import { type Client } from '../server/client.js';
export interface FilePart {
    type: 'file';
    mime: string;
    filename: string;
    url: string;
}
interface AgentPart {
    type: 'agent';
    name: string;
}
interface Target {
    directory: string;
    agent: string | undefined;
    model?: ModelId;
}
/** The parts that OpenCode's own prompt sends for the mentions in a text. A file comes before an agent. */
export declare function mentionParts(client: Client, target: Target, text: string): Promise<{
    files: FilePart[];
    agents: AgentPart[];
}>;
export {};
