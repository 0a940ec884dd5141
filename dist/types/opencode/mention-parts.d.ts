import type { Agent } from './driver.js';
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
/** What only OpenCode can say. */
interface Knowledge {
    agents(): Promise<Agent[]>;
    /** It drops a whole prompt for an image that it cannot decode. */
    takesImage(part: FilePart): Promise<boolean>;
}
/** By value, since the file may lie where the agent cannot read. */
export declare function attachedPart(path: string): FilePart;
/** The parts that OpenCode's own prompt sends for the mentions in a text. A file comes before an agent. */
export declare function mentionParts(directory: string, text: string, opencode: Knowledge): Promise<{
    files: FilePart[];
    agents: AgentPart[];
}>;
export {};
