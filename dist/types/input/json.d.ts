/** Undefined for text that is not JSON. */
export declare function parseJson(text: string): unknown;
/** Blanks the comments and keeps the lines. A regular expression overflows the stack on a long string. */
export declare function withoutComments(json: string): string;
