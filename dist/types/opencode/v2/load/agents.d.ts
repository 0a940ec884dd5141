import * as z from 'zod';
import type { Inventory, Skill } from '../../driver.js';
import { type loadedAgent } from '../catalog.js';
import { type Finding } from './findings.js';
import type { Logged } from './log.js';
import { type Page, type Source } from './sources.js';
type LoadedAgent = z.infer<typeof loadedAgent>;
/** One of the places that say something of an agent. */
export interface AgentPart {
    name: string;
    hasPrompt: boolean;
    isOff: boolean;
    page?: Page;
}
/** In OpenCode's order. */
export declare function agentParts(sources: Source[]): AgentPart[];
/** None is garbled, since that stops the run. */
export declare function agentStates(parts: AgentPart[]): Inventory['agents'];
/** OpenCode skips an agent's file without a word, so each is compared with the agent that it has. */
export declare function agentFindings(parts: AgentPart[], agents: LoadedAgent[], logged: Logged[]): Finding[];
/** Version 1 matches a rule with a skill's `name`, and version 2 with its folder's. */
export declare function skillRuleFindings(agents: LoadedAgent[], skills: Skill[]): Finding[];
export {};
