import { type NpmContext } from './npm.js';
import { type Major } from './releases.js';
export { userCacheFolder } from './cache.js';
export interface InstallRequest extends NpmContext {
    version?: string | undefined;
    path?: string | undefined;
    /** Taken where neither `version` nor `path` decides. Default: 1. */
    preferred?: Major | undefined;
    /** What the program at `path` may see. Default: `environment`. */
    pathEnvironment?: Record<string, string>;
    onStatus?: (message: string) => void;
}
export interface Installation {
    binary: string;
    major: Major;
    /** The newest that a project's plugins may get of OpenCode's own packages. */
    packagesVersion: string;
    /** The folder of the ripgrep that we installed, when the machine has none. */
    ripgrepFolder?: string | undefined;
    warning?: string | undefined;
}
export declare function install(request: InstallRequest): Promise<Installation>;
