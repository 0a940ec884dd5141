/** One program that a command line runs, with its wrappers (`sudo`, `env`, `xargs`, …) taken off. */
export interface ShellCommand {
    /** Without its folder. Empty for a lone redirection such as `> file`. */
    name: string;
    /** With their quotes removed. Variables and globs stay as written. */
    args: string[];
    /** Files that its output is redirected to. */
    outputs: string[];
    /** Files that its input is redirected from. */
    inputs: string[];
    /** The text of a here-document or here-string. */
    document?: string | undefined;
    /** The folder that an earlier `cd` chose, from where the command line started. */
    directory: string;
    /** The command that is piped into it. */
    source?: ShellCommand | undefined;
    /** The command that gets its output, through a pipe or a substitution. */
    consumer?: ShellCommand | undefined;
    /** `xargs` or `find -exec` gives it further arguments. */
    fed: boolean;
    /** A command line that exits 0 may not have run it. */
    conditional: boolean;
    /** A command line may exit 0 although it failed. */
    masked: boolean;
}
export declare function commandText({ name, args }: Pick<ShellCommand, 'name' | 'args'>): string;
/** The arguments that are not options. `valued` names the options that take the next argument. */
export declare function operandsOf(args: readonly string[], valued?: readonly string[]): string[];
/** `letters` are short options, alone or in a cluster such as `-rf`. */
export declare function hasOption(args: readonly string[], letters: string, ...longNames: string[]): boolean;
/** `git -C app reset --hard` is `reset` with `--hard`. */
export declare function gitAction({ name, args }: ShellCommand): {
    action: string;
    args: string[];
} | undefined;
export declare function wordSet(words: string): ReadonlySet<string>;
