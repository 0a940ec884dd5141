import type { InstanceOptions } from '../driver.js';
import { type HomeRequest } from '../server/home.js';
export declare const OWN_PLUGIN_ID: RegExp;
/** Returns the server's environment. */
export declare function furnishHome(request: HomeRequest): Record<string, string>;
/** For our plugin, which makes the first of them that a directory has its default. */
export declare function rememberModels(environment: Record<string, string>, models: readonly string[]): void;
/** OpenCode reads it anew for each directory, and resolves the additions from there. */
export declare function writeGlobalConfig(folder: string, additions: InstanceOptions['additions']): void;
/** A directory with no shell can run no command. */
export declare function setShell(folder: string, directory: string, shell: string | undefined): void;
