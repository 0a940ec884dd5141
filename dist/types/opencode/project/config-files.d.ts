import { type Layout } from './layout.js';
export declare const CONFIG_FILES: string[];
export declare const GLOBAL_CONFIG_FILES: string[];
export interface ConfigFile {
    path: string;
    /** Where it would have to lie for OpenCode to load it in its turn. A workspace has it there. */
    place: string;
    /** It is the `config-dir`'s. */
    isGlobal: boolean;
}
/** In the order in which OpenCode loads them. The global ones take the first places, so the project's beat them. */
export declare function configFilesOf(layout: Layout): ConfigFile[];
