import { type ShellCommand } from '../shell/command.js';
import type { Step } from '../step.js';
/** What a way of writing tells of the file: `add` that it is new, `edit` that it is not, `append` that it seldom is. */
export type Writing = 'add' | 'write-tool' | 'replace' | 'append' | 'edit';
/** What a call's words say that it does to files. A path may be a folder or a glob. */
export type Operation = {
    /** The call's status shows that it took place. */
    sure: boolean;
} & ({
    kind: 'read';
    path: string;
} | {
    kind: 'write';
    path: string;
    how: Writing;
} | {
    kind: 'move' | 'copy';
    path: string;
    to: string;
    intoFolder: boolean;
} | {
    kind: 'remove';
    path: string | undefined;
    recursive: boolean;
}
/** A folder that it makes, or a program's output. With `mkdir -p` it may have been there. */
 | {
    kind: 'make';
    path: string;
    surelyNew: boolean;
} | {
    kind: 'generate';
    names: string[];
});
export declare function operationsOf({ call, tool, commands, sources }: Step, root: string | undefined): Operation[];
/** The path that a word of this command names, from the workspace's root. */
export declare function pathIn(command: ShellCommand, word: string, root: string | undefined): string;
export declare function runsInTemporaryFolder(command: ShellCommand, root: string | undefined): boolean;
