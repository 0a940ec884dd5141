import { type NpmContext } from './npm.js';
export { userCacheFolder } from './cache.js';
export declare const PINNED_VERSION = "1.19.5";
export interface InstallRequest extends NpmContext {
    version?: string | undefined;
    path?: string | undefined;
    onStatus?: (message: string) => void;
}
export interface Installation {
    binary: string;
    /** The newest that a project's plugins may get of OpenCode's own packages. */
    packagesVersion: string;
    /** The folder of the ripgrep that we installed, when the machine has none. */
    ripgrepFolder?: string | undefined;
    warning?: string | undefined;
}
export declare function install(request: InstallRequest): Promise<Installation>;
