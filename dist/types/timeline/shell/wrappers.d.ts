/** The program that does the work, and whether `xargs` feeds it. */
export declare function unwrap(words: readonly string[]): {
    name: string;
    args: string[];
    fed: boolean;
};
/** The shell source that `bash -c`, `eval` or a shell with text on its input runs. */
export declare function innerSource(name: string, args: readonly string[], input: string | undefined): string | undefined;
/** The source that `pwsh -Command`, `cmd /c` or `Invoke-Expression` runs. */
export declare function innerWindowsSource(name: string, args: readonly string[]): string | undefined;
/** The command lines after `find`'s `-exec`. */
export declare function findActions(args: readonly string[]): string[][];
