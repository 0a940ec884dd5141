/** Any text as code on one line. Safe in a table, a heading and a link. */
export declare function code(text: string, limit?: number): string;
/** Any text as a sentence on one line. Words in backticks, and words that GitHub would act on, become code. */
export declare function prose(text: string, limit?: number): string;
/** Lines that are already visible text, as a block that keeps its spacing. */
export declare function codeBlock(lines: readonly string[]): string;
/** `label` is Markdown. Without a web address it stays as it is. */
export declare function link(label: string, url: string | undefined): string;
export declare function percentEncode(character: string): string;
export declare function tableRow(cells: readonly string[]): string;
/** The first column names the row; the others hold figures. */
export declare function tableHead(titles: readonly string[]): string;
export declare function folded(title: string, body: string): string;
