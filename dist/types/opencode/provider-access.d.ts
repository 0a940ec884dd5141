type Option = 'apiKey' | 'authToken' | 'baseURL' | 'profile' | 'project';
/** A provider as OpenCode has loaded it. */
export interface ProviderSetup {
    id: string;
    env: string[];
    /** What OpenCode took from one of those variables. */
    key: string | undefined;
    /** `baseURL` is the project's own, and `headers` are names. */
    options: {
        [Name in Option]?: string | undefined;
    } & {
        headers: string[];
    };
    /** Its models'. */
    addresses: (string | undefined)[];
    /** The project has an entry for it. */
    isDescribed: boolean;
}
/** What the server has with which to prove who calls. */
export interface Credentials {
    environment: Record<string, string>;
    /** By provider. */
    logins: Record<string, unknown>;
}
/** In doubt it has: the provider's own answer then tells what is missing. */
export declare function hasAccess({ id, isDescribed, env, key, options, addresses }: ProviderSetup, given: Credentials): boolean;
export {};
