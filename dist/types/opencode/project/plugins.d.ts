/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
export declare function pluginsMayPrompt(plugins: readonly string[]): boolean;
