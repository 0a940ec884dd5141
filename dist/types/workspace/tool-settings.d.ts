export declare const PNPM_SETTINGS: string;
/** The user's registry settings without their logins, by the files' paths from the home folder. */
export declare function toolSettings(allowed: string[]): Record<string, string>;
/** As the environment or `go env -w` set it. */
export declare function goSetting(name: string): string | undefined;
/** Go keeps its defaults beside its `bin`. */
export declare function defaultGoProxy(): string;
export declare function npmSetting(name: string): string | undefined;
