import type { Shell } from './shell.js';
/** What a path means to the sandboxed shell, so that the file tools can mean the same by it. */
export declare class Reach {
    private readonly shell;
    constructor(shell: Pick<Shell, 'workspace' | 'policy' | 'further' | 'layers'>);
    get isConfined(): boolean;
    /** The path by which OpenCode, which runs outside the sandbox, gets to the same place. */
    outside(path: string): string;
    /** What the shell has made beside the workspace, such as a git work tree. */
    beside(): string[];
    /** It lies in the checkout, the suite, another workspace or another program's private temporary folder. */
    isForeign(path: string): boolean;
    private mounted;
}
