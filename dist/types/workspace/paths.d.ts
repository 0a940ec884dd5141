export declare function isDependencyFolder(path: string): boolean;
/** The folders above a relative path, outermost first. The root is `''`. */
export declare function ancestorsOf(path: string): string[];
/** Where the kernel would arrive. Unlike `realpath`, it follows a link whose target does not exist yet. */
export declare function followLinks(absolutePath: string): string;
/** The links that the kernel would pass, each with its target. */
export declare function linksOnTheWay(absolutePath: string): [string, string][];
