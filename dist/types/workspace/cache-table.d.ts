/** A folder to which a package manager writes. */
export interface Cache {
    /** Where the program looks for it, from the home folder. */
    usual: string;
    /** Where the user's is. */
    path: string;
    /** It holds installed programs, so it is shown read-only where it cannot have a layer. */
    programs?: boolean;
    /** It holds the sources of dependencies, which are shown read-only where it cannot have a layer. */
    sources?: boolean;
    /** The program needs it at the user's path, though that be empty. */
    bound?: boolean;
}
export declare const PNPM_HOME: string;
/** The variables that move a folder, each with the folder's usual place. In a trial they name the trial's. */
export declare const FOLDER_VARIABLES: {
    XDG_CACHE_HOME: string;
    GOPATH: string;
    GOBIN: string;
    GOMODCACHE: string;
    GOCACHE: string;
    CARGO_HOME: string;
    npm_config_cache: string;
    NPM_CONFIG_CACHE: string;
    PNPM_HOME: string;
    YARN_CACHE_FOLDER: string;
    YARN_GLOBAL_FOLDER: string;
    BUN_INSTALL: string;
    BUN_INSTALL_CACHE_DIR: string;
    COREPACK_HOME: string;
    DENO_DIR: string;
    UV_CACHE_DIR: string;
    UV_PYTHON_INSTALL_DIR: string;
    UV_TOOL_DIR: string;
    PIP_CACHE_DIR: string;
    GRADLE_USER_HOME: string;
    NUGET_PACKAGES: string;
    PLAYWRIGHT_BROWSERS_PATH: string;
    PUPPETEER_CACHE_DIR: string;
    CYPRESS_CACHE_FOLDER: string;
};
/** Only the parts that hold packages: beside them lie logins, logs and what was built from the user's own code. */
export declare function userCaches(projects: string[]): Cache[];
/** Beside Playwright's browsers lie profiles, with their cookies. */
export declare function userBrowsers(): Cache[];
export declare function holdsCommands({ usual }: Cache): boolean;
