import type { CaseResult, Summary } from '../../results/summary.js';
import type { Context } from './context.js';
import { type Section } from './room.js';
export declare function reasonsSection(summary: Summary, room: number): Section;
export declare function noticesSection(summary: Summary, room: number): Section;
export declare function scoresSection(context: Context, cases: CaseResult[], room: number): Section;
export declare function failuresSection(context: Context, cases: CaseResult[], room: number): Section;
/** Cases that were skipped or never ran, named under their reason. */
export declare function uncheckedSection(context: Context, cases: CaseResult[], room: number): Section;
export declare function passingSection(context: Context, cases: CaseResult[], room: number): Section;
