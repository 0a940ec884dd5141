import type { Visibility } from './visibility.js';
/**
 * Lays `upper` over each real cache, at `view`. A file system that cannot hold an upper layer, such as a
 * container's, gives way to memory. Where that fails too, `view` stays an empty folder.
 */
export declare const MOUNT_LAYERS = "lay() { mount -n -t overlay -o \"userxattr,lowerdir=$lower,upperdir=$1/upper,workdir=$1/work\" overlay view && echo \"$$ $1\" >laid; }\nfor folder in */; do\n  [ -e \"$folder/real\" ] && cd \"$folder\" || continue\n  lower=real\n  for layer in cover start; do [ -e $layer ] && lower=$layer:$lower; done\n  lay . || { mount -n -t tmpfs tmpfs work && mkdir work/upper work/work && lay work; }\n  cd ..\ndone 2>/dev/null";
/** What one trial writes to the machine's package caches. The caches themselves are only read. */
export declare class CacheLayers {
    readonly folder: string;
    private readonly owner;
    private readonly caches;
    private readonly withheld;
    private start;
    /** `owner` is the workspace's folder. */
    constructor(folder: string, view: Pick<Visibility, 'caches' | 'withheld'> | undefined, owner?: string);
    /** Each folder that the sandbox shows, with the path at which it does. */
    get views(): [string, string][];
    get areLaid(): boolean;
    /** The folders with what the trial and its set-up wrote. */
    get written(): string[];
    /** Where a path in a cache lies for a process outside the sandbox. */
    locate(path: string): string;
    /** Forgets all writes but those that were saved in `start`. */
    renew(start: string | undefined): void;
    /** Copies the layers that lie in memory, which end with their process table. What they deleted comes back. */
    keepMemory(): void;
    /** Only when nothing has them mounted. */
    saveIn(start: string): void;
    private part;
    private writtenOver;
    /**
     * A layer that blanks what is withheld, and leaves the program free to write there anew. A folder would be
     * merged with the real one, so a link to an empty one takes its place.
     */
    private coverOf;
}
