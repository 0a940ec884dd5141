/** Runners that build or test whatever the task is called, and take several tasks at once. */
export declare const BUILDERS: ReadonlySet<string>;
/** Formatters that only print unless a flag tells them to write. */
export declare const PRINTING_FORMATTERS: ReadonlySet<string>;
export declare function toolNamed(name: string): {
    tool: string;
    subject: string;
    ecosystem: string;
} | undefined;
export declare function ecosystemOfRunner(name: string): string | undefined;
/** Without folder, version or Windows ending. Read as Bash, an unquoted Windows path has lost its backslashes. */
export declare function programName(written: string): string;
