import { TrialHome } from './trial-home.js';
import { standingIn, type Visibility } from './visibility.js';
export interface OutsideRequest {
    /** The checkout, the suite, key files and the run's own folder. */
    privatePaths: string[];
    /** What OpenCode's tools need, and what the setting `readable` names. */
    needed: string[];
    granted: string[];
    /** Variables that the user lets through. */
    allowed: string[];
    /** Folders that may hold a `node_modules` which workspaces get. */
    projects: string[];
    /** What the sandbox can do: lay a trial's writes over a cache, show a folder at another path, or only forbid. */
    means: 'layers' | 'mounts' | 'rules' | 'none';
}
/** What the trials of a run get of the machine outside their workspaces. */
export declare class Outside {
    /** Without a sandbox it holds for the file tools alone. */
    readonly view: Visibility;
    readonly home: TrialHome;
    readonly standing: ReturnType<typeof standingIn>;
    private constructor();
    static survey(request: OutsideRequest): Promise<Outside>;
    /** A hidden folder can have a file in it that is shown by itself. */
    hasShownIn(folder: string): boolean;
    /** A search that starts at the real path would come upon something hidden. OpenCode starts one at a file's folder. */
    searchStrays(path: string): boolean;
}
