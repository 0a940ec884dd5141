import { type Finding } from './findings.js';
import type { Source } from './sources.js';
/** What OpenCode 2 takes from around the project, or no longer takes. `environment` is the server's. */
export declare function surroundingFindings(sources: Source[], root: string, environment: Record<string, string>): Finding[];
