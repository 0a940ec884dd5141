/** Compiles a user's pattern: `source`, `/source/flags` or `(?i)source`. Throws when it is not valid. */
export declare function compilePattern(written: string, defaultFlags?: string): RegExp;
/** Tests each text. Only a script can be interrupted, so a pattern that backtracks without end throws here. */
export declare function matchEach(pattern: RegExp, texts: readonly string[]): boolean[];
/** A pattern that matches exactly this text. */
export declare function escapePattern(text: string): string;
