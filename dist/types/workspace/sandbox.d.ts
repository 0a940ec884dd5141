import type { Visibility } from './visibility.js';
export interface Folders {
    directory: string;
    tmp: string;
    home: string;
    /** A second `path` at which one `of` the workspace's folders appears, where the sandbox can do that. */
    alias?: {
        path: string;
        of: string;
    } | undefined;
}
/** The words to put before a command. */
export declare function sandboxCommand(folders: Folders, view: Visibility): string[];
