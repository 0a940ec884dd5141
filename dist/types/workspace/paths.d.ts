export declare function isDependencyFolder(path: string): boolean;
/** The folders above a relative path, outermost first. The root is `''`. */
export declare function ancestorsOf(path: string): string[];
/** Where the kernel would arrive. Unlike `realpath`, it follows a link whose target does not exist yet. */
export declare function followLinks(absolutePath: string): string;
/** The path, unless a link is among the folders above it. */
export declare function unlinked(path: string): string | undefined;
/** As `followLinks` for what exists, and undefined for all else. */
export declare function realPath(path: string): string | undefined;
/** As `followLinks`, where some folders are shown at other paths: `mounted` gives the real place of each step. */
export declare function followMounts(absolutePath: string, mounted: (step: string) => string): string;
/** The links that the kernel would pass, each with its target. */
export declare function linksOnTheWay(absolutePath: string): [string, string][];
export declare function linkTarget(path: string): string | undefined;
