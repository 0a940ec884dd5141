import { ChangeLog, type Patch } from './changes.js';
import { StartState } from './start-state.js';
import { type Template } from './template.js';
/** A folder in which trials run one after another, each from the state of a template. */
export declare class Workspace {
    readonly folder: string;
    template: Template;
    /** The root of its repository. */
    readonly root: string;
    /** Where the agent starts, and with it every path that is given or reported. */
    readonly directory: string;
    /** The shell's own temporary and home folders. */
    readonly tmp: string;
    readonly home: string;
    /** What we keep for it, where the agent cannot write. */
    readonly records: string;
    /** What a case's set-up has made of the template. */
    private start;
    /** Holds the first state of files that belong to this workspace alone. */
    private readonly additions;
    private index;
    private log;
    private readonly touched;
    /** Dependency folders whose copies had to be made writable. */
    private readOnly;
    private readonly added;
    private constructor();
    static create(folder: string, template: Template): Promise<Workspace>;
    /** Replaces all that the workspace holds. Its path stays, and with it what OpenCode has loaded. */
    load(template: Template): Promise<void>;
    /** Keeps all that was done since the template in `folder`, and makes it the start. */
    saveStart(folder: string): {
        state: StartState;
        changed: string[];
    };
    /** Turns a workspace that was just reset to another start. */
    startFrom(start: StartState | undefined): void;
    /** Writes a case's own files. They count as the start, not as the agent's changes. */
    write(files: Record<string, string>): void;
    /** Makes the new files part of every trial's start, such as the log folder that a plugin made as it loaded. */
    keepAdditions(except: readonly string[]): void;
    /** Shows one of its folders in the shell's home, until the next reset. */
    linkInHome(name: string, path: string): void;
    /** The real place that a path of the agent's leads to. */
    locate(path: string): string;
    /** Changes since the last look, among these files. */
    changesTo(paths: readonly string[]): Patch | undefined;
    /** Changes since the last look. Edits inside dependency folders wait for `remainingChanges`. */
    changes(): Patch | undefined;
    /**
     * The last look of a trial. It checks every file when a program ran that could have edited any. Else the
     * file tools' paths were checked already, and it only looks for project files that came or went.
     */
    remainingChanges(programsRan: boolean): Patch | undefined;
    get changeLog(): Pick<ChangeLog, 'fileChanges' | 'everChanged'>;
    /** Undoes all that was seen to change, at the cost of what changed. Call `remainingChanges` first. */
    reset(): Promise<void>;
    private restoreTouched;
    /** The home and temporary folders, and what was put beside them. */
    private resetSurroundings;
    private restore;
    private originOf;
    private scan;
    private forget;
}
