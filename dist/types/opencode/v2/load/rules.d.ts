import type { ConfigText } from './config-text.js';
import { type Finding } from './findings.js';
import type { Page } from './sources.js';
export declare const RULES_CURE = "It takes a list of { action, resource, effect }, with the effect allow, ask or deny.";
/** Who else may have actions, whose names OpenCode does not tell. */
export interface OtherTools {
    servers: string[];
    hasPlugins: boolean;
}
export declare function rulesOfConfig(config: ConfigText, others: OtherTools): Finding[];
export declare function rulesOfPage(page: Page, others: OtherTools): Finding[];
