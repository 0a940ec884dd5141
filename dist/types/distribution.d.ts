export declare const TOOL_VERSION = "1.1.0";
type Bundle = 'cli' | 'library' | 'judge' | 'plugin' | 'plugin-v2' | 'loader' | 'module-host' | 'page';
/** A bundle that another process loads. Found by walking up, since source and bundles lie at different depths. */
export declare function bundlePath(name: Bundle): string;
export interface Launch {
    /** The real path of this installation's CLI. */
    cli: string;
    /** What Node was started with, links unresolved. */
    script: string;
    cwd: string;
    env: NodeJS.ProcessEnv;
}
/**
 * The shell words, already quoted, that start this very installation from the current folder. A runner's
 * copy is gone with its job, so the action names its repository. Never a package's name: ours is not on npm.
 */
export declare function ownCommand(): string;
export declare function commandFor(launch: Launch): string;
export {};
