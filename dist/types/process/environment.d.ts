/** What a program needs to run, and the variables named. An allow-list, since a secret can have any name. */
export declare function harmlessEnvironment(env: NodeJS.ProcessEnv, alsoNames: string[]): Record<string, string>;
