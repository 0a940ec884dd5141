import { type Layout } from '../../project/layout.js';
import { type Finding } from './findings.js';
import { type Source } from './sources.js';
/** Those that version 1 shows for want of an AGENTS.md, and version 2 never does. */
export declare function instructionFindings(layout: Layout, sources: Source[]): Promise<Finding[]>;
