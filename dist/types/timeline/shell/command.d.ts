/** One program that a command line runs, with its wrappers (`sudo`, `env`, `xargs`, …) taken off. */
export interface ShellCommand {
    /** Without its folder. Empty for a lone redirection such as `> file`. */
    name: string;
    /** With their quotes removed. Variables and globs stay as written. */
    args: string[];
    /** The words of a PowerShell or cmd command. `name` and `args` are then those of its POSIX twin. */
    written?: string | undefined;
    /** Files that its output is redirected to. */
    outputs: string[];
    /** Its output is added to what those files hold. */
    appends?: boolean | undefined;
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
export type Program = Pick<ShellCommand, 'name' | 'args' | 'written'>;
export declare function commandText({ name, args, written }: Program): string;
/** The arguments that are not options. `valued` names the options that take the next argument. */
export declare function operandsOf(args: readonly string[], valued?: readonly string[]): string[];
/** `letters` are short options, alone or in a cluster such as `-rf`. */
export declare function hasOption(args: readonly string[], letters: string, ...longNames: string[]): boolean;
/** `git -C app reset --hard` is `reset` with `--hard`. */
export declare function gitAction({ name, args }: ShellCommand): {
    action: string;
    args: string[];
} | undefined;
/** The `ls` or `find` whose files come down the pipe from `source`, some of them perhaps filtered out. */
export declare function listingOf(source: ShellCommand | undefined): ShellCommand | undefined;
/** A device, a process or Windows' nowhere. */
export declare function isNoFile(path: string): boolean;
export declare function wordSet(words: string): ReadonlySet<string>;
