export declare const TOOL_VERSION = "1.1.0";
/** A bundle that another process loads. Found by walking up, since source and bundles lie at different depths. */
export declare function bundlePath(name: 'library' | 'judge' | 'plugin' | 'loader' | 'module-host' | 'page'): string;
