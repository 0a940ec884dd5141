/** Node's own fetch gives up after 300 s, which a slash command can outlast, and may go through a proxy. */
export declare function patientFetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
export declare function authorizationFor(password: string): string;
