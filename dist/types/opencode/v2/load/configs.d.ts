import type { ConfigText } from './config-text.js';
import { type Finding } from './findings.js';
import { type Logged } from './log.js';
import type { Document } from './sources.js';
interface Loaded {
    directory: string;
    logged: Logged[];
    /** Undefined for a config that OpenCode rejected. */
    info: Document['info'] | undefined;
    /** The MCP servers that are not switched off. */
    servers: string[];
}
/** What OpenCode dropped of one config. No message holds a value. */
export declare function configFindings(config: ConfigText, loaded: Loaded): Finding[];
export {};
