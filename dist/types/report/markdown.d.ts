import type { Problem } from '../input/problem.js';
import type { Results } from '../results/summary.js';
import { type Links } from './markdown/context.js';
export type { Links };
export interface MarkdownOptions {
    /** The most bytes, and so characters. The verdict is kept whatever the limit. */
    limit?: number | undefined;
    links?: Links | undefined;
}
/** The report as GitHub-flavoured Markdown: the comment, the job summary and `report.md`. */
export declare function renderMarkdown(results: Results, { limit, links }?: MarkdownOptions): string;
/** The report of a run that ended before it had results. */
export declare function renderFailureMarkdown(cause: string | readonly Problem[]): string;
