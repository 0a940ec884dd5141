import type { DriverRequest } from '../driver.js';
export interface HomeRequest extends Pick<DriverRequest, 'folder' | 'environment' | 'withCatalog'> {
    ripgrepFolder: string | undefined;
}
export declare function loginFile(): string;
/** The user's OpenCode logins, by provider. `environment` is the server's. */
export declare function readLogins(environment: Record<string, string>): Record<string, unknown>;
export declare function secretsOfLogins(logins: Record<string, unknown>): string[];
/** Returns the file's whole path. */
export declare function writeInHome(folder: string, path: string, content: string): string;
export declare function linkInHome(folder: string, path: string, target: string): void;
/** Makes a home for the server with none of the user's state but logins, and returns its environment. */
export declare function prepareHome({ folder, environment, ripgrepFolder, withCatalog, }: HomeRequest): Record<string, string>;
