/** Whether a plugin may prompt the agent by itself. `named` are the config's: files, or packages. In doubt it may. */
export declare function pluginsMayPrompt(project: string, named: readonly string[]): boolean;
