export declare const OPEN_LINES = 10;
/** In bytes, which are never fewer than characters, so one measure serves both of GitHub's limits. */
export declare function sizeOf(text: string): number;
/** Renders items in order for as long as they fit, each with a blank line after it. */
export declare function takeFitting<T>(items: readonly T[], room: number, render: (item: T) => string): string[];
export declare function paragraphs(blocks: readonly (string | undefined | false)[]): string;
/** A part of the report, and what of it did not fit. */
export interface Section {
    text: string;
    leftOut?: string | undefined;
}
export declare function missing(total: number, shown: number, noun: string, prefix?: string): string | undefined;
/** A list, or a table under `head`, whose later lines fold away. A fold for a few lines saves nothing. */
export declare function foldedLines(lines: readonly string[], noun: string, head?: string): string;
