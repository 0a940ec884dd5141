import type { ConfigShape } from './config-shape.js';
/** A package has only a name. */
type ListedPlugin = ConfigShape['plugins'][number] & {
    path?: string;
    entry?: string;
};
/** Those that a config file in `folder` names, with absolute paths. */
export declare function listedPlugins({ plugins }: ConfigShape, folder: string): ListedPlugin[];
/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
export declare function pluginsMayPrompt(plugins: readonly string[]): boolean;
export {};
