import type { DriverRequest } from '../../driver.js';
export interface HomeRequest extends Pick<DriverRequest, 'folder' | 'environment' | 'withCatalog'> {
    ripgrepFolder: string | undefined;
}
export declare function loginFile(): string;
/** The user's OpenCode logins, by provider. */
export declare function readLogins(): Record<string, unknown>;
export declare function secretsOfLogins(logins: Record<string, unknown>): string[];
/** Makes a home for the server with none of the user's state but logins, and returns its environment. */
export declare function prepareHome({ folder, environment, ripgrepFolder, withCatalog, }: HomeRequest): Record<string, string>;
