export declare function isExecutable(path: string): boolean;
export declare function searchPath(env?: NodeJS.ProcessEnv): string[];
export declare function findOnPath(name: string, env?: NodeJS.ProcessEnv): string | undefined;
/** `provider` is the system package that has it. */
export declare function requireProgram(name: string, provider: string): void;
