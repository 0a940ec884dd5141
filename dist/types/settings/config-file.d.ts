export declare const CONFIG_FILE = "opencode-eval.yaml";
export declare function isConfigFileName(name: string): boolean;
/** The file that `config` names, from the current folder or the project; else the project's own, if it has one. */
export declare function findConfigFile(project: string, config?: string): string | undefined;
